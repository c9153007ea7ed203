#include "loop/libuv-source.h"

#include <optional>
#include <utility>

#include "core/js-thread.h"
#include "workarounds/teardown.h"

namespace gio {
namespace {

struct LibuvSource : GSource {
  GPollFD backend;
  const CallFrame* frame;
  bool js_below;
  // After each of its turns the source sits one iteration out. With its high priority, that is
  // fair to libuv and to every priority of GLib's.
  bool resting;
  gint64 due;
};

// A handler's own synchronous call may iterate the context; Node's callbacks must not run in it.
bool IsInterrupted(const LibuvSource* self) { return CallFrame::Current() != self->frame; }

gboolean Prepare(GSource* source, gint* timeout) {
  auto* self = static_cast<LibuvSource*>(source);
  self->backend.events = IsInterrupted(self) ? 0 : G_IO_IN;
  if (IsInterrupted(self)) return FALSE;
  uv_update_time(NodeLoop());
  *timeout = runtime.js_ran ? 0 : uv_backend_timeout(NodeLoop());
  self->due =
      *timeout < 0 ? G_MAXINT64 : g_get_monotonic_time() + *timeout * G_GINT64_CONSTANT(1000);
  return FALSE;
}

gboolean Check(GSource* source) {
  auto* self = static_cast<LibuvSource*>(source);
  if (IsInterrupted(self) || std::exchange(self->resting, false)) return FALSE;
  return self->backend.revents || g_get_monotonic_time() >= self->due;
}

void RunTicks() {
  CallbackScope scope;
  // Inside a callback of Node's, the end of our scope is not the outermost one.
  EnterJs([] {
    for (;;) {
      try {
        CallHook(Hook::kRunTicks);
        return;
      } catch (const Napi::Error& error) {
        // The tick left its async context open, which only Node's own handling unwinds.
        if (napi_fatal_exception(runtime.env, error.Value()) != napi_ok) return;
      }
    }
  });
}

gboolean Dispatch(GSource* source, GSourceFunc, gpointer) {
  auto* self = static_cast<LibuvSource*>(source);
  if (runtime.js_ran) RunTicks();
  {
    // Without this scope, what a callback throws would go to the JavaScript below, not to Node.
    std::optional<CallbackScope> scope;
    if (self->js_below) scope.emplace();
    uv_run(NodeLoop(), UV_RUN_NOWAIT);
  }
  RunTicks();
  HurryTeardown(g_source_get_context(source));
  runtime.js_ran = false;
  self->resting = true;
  return G_SOURCE_CONTINUE;
}

template <typename Handle, typename Callback>
void Restart(uv_handle_t* handle, Callback Handle::*callback, int (*stop)(Handle*),
             int (*start)(Handle*, Callback)) {
  auto* typed = reinterpret_cast<Handle*>(handle);
  stop(typed);
  start(typed, typed->*callback);
}

// During a phase, libuv keeps the handles that it has yet to call in a list on its stack, where a
// nested run would miss them. Node's immediates hang on such a handle.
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

GSourceFuncs functions = {Prepare, Check, Dispatch, nullptr, nullptr, nullptr};

}  // namespace

LibuvInsideGLib::LibuvInsideGLib(Stack stack)
    : source_(g_source_new(&functions, sizeof(LibuvSource))) {
  auto* self = static_cast<LibuvSource*>(source_.get());
  self->backend = {uv_backend_fd(NodeLoop()), G_IO_IN, 0};
  self->frame = &frame_;
  self->js_below = stack == kJsBelow;
  runtime.js_ran = true;
  RequeuePhaseHandles();
  g_source_set_name(self, "libuv");
  g_source_set_priority(self, G_MININT / 2);
  // Otherwise GLib takes the descriptor out and puts it back for each dispatch, waking itself.
  g_source_set_can_recurse(self, TRUE);
  g_source_add_poll(self, &self->backend);
  g_source_attach(self, nullptr);
}

LibuvInsideGLib::~LibuvInsideGLib() { g_source_destroy(source_.get()); }

}  // namespace gio
