// During a phase, libuv keeps the handles that it has yet to call in a list on its stack, where a
// nested run would miss them. Node's immediates hang on such a handle.
// Restarting it puts it back in the loop's list, and takes its callback from a private field.
#include "loop/loop-bridge.h"

namespace gio {
namespace {

template <typename Handle, typename Callback>
void Restart(uv_handle_t* handle, Callback Handle::*callback, int (*stop)(Handle*),
             int (*start)(Handle*, Callback)) {
  auto* typed = reinterpret_cast<Handle*>(handle);
  stop(typed);
  start(typed, typed->*callback);
}

void RequeuePhaseHandles() {
  uv_walk(
      NodeLoop(),
      [](uv_handle_t* handle, void*) {
        if (!uv_is_active(handle)) return;
        if (handle->type == UV_CHECK)
          Restart(handle, &uv_check_t::check_cb, uv_check_stop, uv_check_start);
        else if (handle->type == UV_PREPARE)
          Restart(handle, &uv_prepare_t::prepare_cb, uv_prepare_stop, uv_prepare_start);
      },
      nullptr);
}

const auto set = extension::before_nested_libuv = RequeuePhaseHandles;

}  // namespace
}  // namespace gio
