// GStreamer has no function that gives the type of an array property's elements. Its specification
// keeps theirs in its first field, as GObject's own does.
#include <cstring>

#include "object/properties.h"

namespace gio {
namespace {

bool HasElementSpec(GParamSpec* spec) {
  return !strcmp(G_PARAM_SPEC_TYPE_NAME(spec), "GstParamArray");
}

const auto set = extension::has_element_spec = HasElementSpec;

}  // namespace
}  // namespace gio
