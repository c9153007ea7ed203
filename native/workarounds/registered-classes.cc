// node-gtk marks the types that its registerClass makes with a quark.
#include "call/plan.h"

namespace gio {
namespace {

const auto set = extension::is_node_gtk_type = [](GType gtype) -> bool {
  return g_type_get_qdata(gtype, g_quark_from_static_string("gnode_js_dynamic_type"));
};

}  // namespace
}  // namespace gio
