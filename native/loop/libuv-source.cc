#include "loop/libuv-source.h"

#include <utility>

#include "core/exports.h"
#include "core/js-thread.h"

namespace gio {
namespace {

struct LibuvSource : GSource {
  GPollFD backend;
  const CallFrame* frame;
  bool js_below;
  // The source skips one iteration after each dispatch, or its priority would starve GLib's.
  bool resting;
  // libuv has an event or a timer to serve.
  bool woken;
  gint64 due;
};

// A handler's own synchronous call may iterate the context; Node's callbacks must not run in it.
bool IsInterrupted(const LibuvSource* self) { return CallFrame::Current() != self->frame; }

// The source becomes ready only here, where GLib then prepares no source of a lower priority. If it
// did in Check, GLib would skip their checks, and JavaScript would find them half prepared.
gboolean Prepare(GSource* source, gint* timeout) {
  auto* self = static_cast<LibuvSource*>(source);
  self->backend.events = IsInterrupted(self) ? 0 : G_IO_IN;
  if (IsInterrupted(self)) return FALSE;
  if (!std::exchange(self->resting, false) && (self->woken || runtime.js_ran)) return TRUE;
  uv_update_time(NodeLoop());
  *timeout = runtime.js_ran ? 0 : uv_backend_timeout(NodeLoop());
  self->due =
      *timeout < 0 ? G_MAXINT64 : g_get_monotonic_time() + *timeout * G_GINT64_CONSTANT(1000);
  return FALSE;
}

gboolean Check(GSource* source) {
  auto* self = static_cast<LibuvSource*>(source);
  if (!IsInterrupted(self))
    self->woken = self->backend.revents || g_get_monotonic_time() >= self->due;
  return FALSE;
}

void RunTicks() {
  CallbackScope scope;
  // Node runs ticks only when the outermost scope ends, and ours may be nested. So run them here.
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

// One turn of libuv inside a callback of Node's.
void RunNested() {
  static uv_check_t* before_immediates = [] {
    auto* handle = new uv_check_t;
    uv_check_init(NodeLoop(), handle);
    uv_unref(reinterpret_cast<uv_handle_t*>(handle));
    return handle;
  }();
  // The ticks of I/O callbacks precede immediates. libuv calls the handle started last first.
  uv_check_stop(before_immediates);
  uv_check_start(before_immediates, [](uv_check_t*) { RunTicks(); });
  // Without this scope, what a callback throws would go to the JavaScript below, not to Node.
  CallbackScope scope;
  uv_run(NodeLoop(), UV_RUN_NOWAIT);
  uv_check_stop(before_immediates);
}

gboolean Dispatch(GSource* source, GSourceFunc, gpointer) {
  auto* self = static_cast<LibuvSource*>(source);
  extension::before_js();
  if (runtime.js_ran) RunTicks();
  if (self->js_below)
    RunNested();
  else
    uv_run(NodeLoop(), UV_RUN_NOWAIT);
  RunTicks();
  extension::before_iteration(g_source_get_context(source));
  runtime.js_ran = false;
  self->resting = true;
  self->woken = false;
  return G_SOURCE_CONTINUE;
}

// (function) calls it, and gives whether it returned. What it throws is an uncaught exception at
// once.
Napi::Value CallOrRaiseUncaught(const Napi::CallbackInfo& info) {
  try {
    info[0].As<Napi::Function>().Call({});
    return Napi::Boolean::New(info.Env(), true);
  } catch (const Napi::Error& error) {
    napi_fatal_exception(runtime.env, error.Value());
    return Napi::Boolean::New(info.Env(), false);
  }
}

const Exports exports{{"callOrRaiseUncaught", CallOrRaiseUncaught}};

GSourceFuncs functions = {Prepare, Check, Dispatch, nullptr, nullptr, nullptr};

}  // namespace

LibuvInsideGLib::LibuvInsideGLib(Stack stack)
    : source_(g_source_new(&functions, sizeof(LibuvSource))) {
  auto* self = static_cast<LibuvSource*>(source_.get());
  self->backend = {uv_backend_fd(NodeLoop()), G_IO_IN, 0};
  self->frame = &frame_;
  self->js_below = stack == kJsBelow;
  runtime.js_ran = true;
  extension::before_nested_libuv();
  g_source_set_name(self, "libuv");
  g_source_set_priority(self, G_MININT / 2);
  // Otherwise GLib takes the descriptor out and puts it back for each dispatch, waking itself.
  g_source_set_can_recurse(self, TRUE);
  g_source_add_poll(self, &self->backend);
  g_source_attach(self, nullptr);
}

LibuvInsideGLib::~LibuvInsideGLib() { g_source_destroy(source_.get()); }

}  // namespace gio
