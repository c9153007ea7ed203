// node-gtk's wrapper of a boxed record frees it when collected. Only a C++ function of node-gtk's
// can stop that, which Node-API has no way to reach, so it is found by its symbol.
#include "convert/native-memory.h"
#include "workarounds/node-gtk-binary.h"

namespace gio {
namespace {

// GNodeJS::DisownBoxed(v8::Local<v8::Value>). A napi_value has the bits of a v8::Local.
constexpr char kSymbol[] = "_ZN7GNodeJS11DisownBoxedEN2v85LocalINS0_5ValueEEE";
using Disown = void(napi_value);

bool DisownBoxed(napi_value wrapper) {
  static auto* const disown = reinterpret_cast<Disown*>(NodeGtkSymbol(kSymbol));
  if (disown) disown(wrapper);
  return disown;
}

const auto set = extension::disown_boxed = DisownBoxed;

}  // namespace
}  // namespace gio
