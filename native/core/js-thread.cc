#include "core/js-thread.h"

#include <uv.h>

#include <condition_variable>
#include <mutex>
#include <utility>

#include "core/call-frame.h"

namespace gio {
namespace {

constexpr std::chrono::milliseconds kLookAgain{250};
constexpr int kLooksBeforeGivingUp = 20;

struct Request : std::enable_shared_from_this<Request> {
  enum State { kQueued, kRunning, kDone, kWithdrawn } state = kQueued;
  // The step that is running has asked for another.
  bool continued = false;
  std::mutex mutex;
  std::condition_variable changed;

  bool Move(State from, State to) {
    std::lock_guard lock(mutex);
    if (state != from) return false;
    state = to;
    changed.notify_all();
    return true;
  }

  void Run(const std::function<void()>& step) {
    if (!Move(kQueued, kRunning)) return;
    Request* outer = std::exchange(running, this);
    step();
    running = outer;
    Move(kRunning, std::exchange(continued, false) ? kQueued : kDone);
  }

  static inline Request* running = nullptr;
};

void Post(std::function<void()> action, int priority = G_PRIORITY_DEFAULT) {
  using Action = std::function<void()>;
  g_idle_add_full(
      priority,
      [](gpointer data) -> gboolean {
        (*static_cast<Action*>(data))();
        return G_SOURCE_REMOVE;
      },
      new Action(std::move(action)), Delete<Action>);
}

// Reports the error from a timer of libuv's, which keeps the process running until then. This must
// run no JavaScript, not even an async hook, since the stack has no room for it.
void ReportLater(const Napi::Error& error) {
  struct Later : uv_timer_t {
    Napi::Error error;
  };
  auto report = [](uv_timer_t* timer) {
    uv_close(reinterpret_cast<uv_handle_t*>(timer), [](uv_handle_t* closed) {
      delete static_cast<Later*>(reinterpret_cast<uv_timer_t*>(closed));
    });
    Napi::Error& error = static_cast<Later*>(timer)->error;
    if (JsHasEnded()) return error.SuppressDestruct();
    EnterJs([&] {
      Napi::AsyncContext context(Env(), "GLibCallbackError");
      Napi::CallbackScope scope(Env(), context);
      CallHook(Hook::kReport, {error.Value()});
    });
  };
  auto* later = new Later{{}, error};
  uv_timer_init(uv_default_loop(), later);
  uv_timer_start(later, report, 0, 0);
}

}  // namespace

void Report(const Napi::Error& error) noexcept {
  try {
    CallHook(Hook::kReport, {error.Value()});
  } catch (const Napi::Error&) {
    // The stack is exhausted, or the process is ending.
    if (!JsHasEnded()) ReportLater(error);
  }
}

void Warn(const char* code, const std::string& message) {
  RunSoon([code, message] {
    auto process = Env().Global().Get("process").As<Napi::Object>();
    auto text = [](const std::string& value) { return Napi::String::New(Env(), value); };
    process.Get("emitWarning")
        .As<Napi::Function>()
        .Call(process, {text(message), text("Warning"), text(code)});
  });
}

void RunSoon(std::function<void()> action) {
  Post([action = std::move(action)] { EnterJs(action); }, G_MININT);
}

bool WaitForJsThread(const std::function<void()>& action) {
  static std::atomic<guint64> stuck_call{0};
  guint64 call = CallFrame::Blocking();
  if (call && call == stuck_call) return false;

  auto request = std::make_shared<Request>();
  Post([request, step = &action] { request->Run(*step); });

  std::unique_lock lock(request->mutex);
  auto done = [&] { return request->state == Request::kDone; };
  for (int looks = 0; !request->changed.wait_for(lock, kLookAgain, done);) {
    guint64 now = CallFrame::Blocking();
    looks = now && now == call ? looks + 1 : 0;
    call = now;
    if (looks >= kLooksBeforeGivingUp && request->state == Request::kQueued) {
      request->state = Request::kWithdrawn;
      stuck_call = call;
      return false;
    }
  }
  return true;
}

Resume KeepThreadWaiting() {
  Request::running->continued = true;
  return [request = Request::running->shared_from_this()](const auto& step) { request->Run(step); };
}

std::string SkippedMessage(const std::string& label) {
  return label +
         " was called on another thread while JavaScript was blocked in a synchronous call; "
         "use the asynchronous form of that call";
}

void ReportSkipped(const std::string& label) {
  if (OnJsThread()) return;
  Post([message = SkippedMessage(label)] {
    EnterJs([&] { throw Napi::Error::New(Env(), message); });
  });
}

}  // namespace gio
