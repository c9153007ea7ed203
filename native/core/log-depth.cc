#include "core/log-depth.h"

#include <dlfcn.h>
#include <ffi.h>
#include <glib-object.h>
#include <unwind.h>

#include <string_view>

namespace gio {
namespace {

template <typename Function>
const void* LibraryOf(Function* function) {
  Dl_info info;
  return dladdr(reinterpret_cast<void*>(function), &info) ? info.dli_fbase : nullptr;
}

bool IsLogFunction(const char* symbol) {
  std::string_view name = symbol ? symbol : "";
  return name == "g_logv" || name == "g_log" || name == "g_return_if_fail_warning";
}

struct Walk {
  int limit, depth = 0;
  bool past_handler = false;
};

_Unwind_Reason_Code Visit(_Unwind_Context* context, void* data) {
  static const void *addon = LibraryOf(LogDepth), *gobject = LibraryOf(g_object_ref),
                    *ffi = LibraryOf(ffi_call);
  Walk& walk = *static_cast<Walk*>(data);
  Dl_info frame{};
  dladdr(reinterpret_cast<void*>(_Unwind_GetIP(context) - 1), &frame);
  if (IsLogFunction(frame.dli_sname)) {
    walk.past_handler = true;
  } else if (walk.past_handler) {
    if (frame.dli_fbase == addon) return _URC_END_OF_STACK;
    walk.depth += frame.dli_fbase != gobject && frame.dli_fbase != ffi;
  }
  return walk.depth < walk.limit ? _URC_NO_REASON : _URC_END_OF_STACK;
}

}  // namespace

int LogDepth(int limit) {
  Walk walk{limit};
  _Unwind_Backtrace(Visit, &walk);
  return walk.depth;
}

}  // namespace gio
