#include "core/js-thread.h"

#include <uv.h>

#include <utility>
#include <vector>

#include "core/call-frame.h"
#include "core/thread-request.h"

namespace gio {
namespace {

constexpr std::chrono::milliseconds kLookAgain{250};
constexpr int kLooksBeforeGivingUp = 20;
constexpr char kOverflow[] = "Maximum call stack size exceeded";

guint Post(std::function<void()> action, int priority = G_PRIORITY_DEFAULT) {
  using Action = std::function<void()>;
  return g_idle_add_full(
      priority,
      [](gpointer data) -> gboolean {
        (*static_cast<Action*>(data))();
        return G_SOURCE_REMOVE;
      },
      new Action(std::move(action)), Delete<Action>);
}

// The errors that wait for a stack with room for their report. Never freed, as they may outlast V8.
std::vector<Napi::Error>& unreported = *new std::vector<Napi::Error>;

// One recursion overflows again and again as it returns, which is reported once.
void ReportWaiting(uv_timer_t* timer) {
  uv_close(reinterpret_cast<uv_handle_t*>(timer),
           [](uv_handle_t* closed) { delete reinterpret_cast<uv_timer_t*>(closed); });
  if (JsHasEnded()) return;
  EnterJs([] {
    Napi::AsyncContext context(Env(), "GLibCallbackError");
    Napi::CallbackScope scope(Env(), context);
    bool overflowed = false;
    for (const Napi::Error& error : std::exchange(unreported, {}))
      if (error.Message() != kOverflow || !std::exchange(overflowed, true))
        CallHook(Hook::kReport, {error.Value()});
  });
}

// Reports the error from a timer of libuv's, which keeps the process running until then. This must
// run no JavaScript, not even an async hook, since the stack has no room for it.
void ReportLater(const Napi::Error& error) {
  unreported.push_back(error);
  if (unreported.size() > 1) return;
  auto* timer = new uv_timer_t;
  uv_timer_init(uv_default_loop(), timer);
  uv_timer_start(timer, ReportWaiting, 0, 0);
}

}  // namespace

void Report(const Napi::Error& error) noexcept {
  try {
    if (unreported.empty()) return void(CallHook(Hook::kReport, {error.Value()}));
  } catch (const Napi::Error&) {
    // The stack is exhausted, or the process is ending.
  }
  if (!JsHasEnded()) ReportLater(error);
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
  using Clock = std::chrono::steady_clock;
  static std::atomic<guint64> stuck_call{0};
  guint64 call = CallFrame::Blocking();
  auto request = std::make_shared<Request>();
  request->action = &action;
  request->caused_by = Request::errand_of_thread;
  request->own_thread = Request::is_own_thread;

  Request::Lock lock(requests.mutex);
  if (call && call == stuck_call && !requests.served) return false;
  requests.queued.push_back(request);
  request->source = Post([request] { request->Begin(); });
  requests.changed.notify_all();

  auto next_look = Clock::now() + kLookAgain;
  for (int looks = 0;;) {
    request->Attend(lock);
    if (request->state == Request::kDone) return true;
    if (request->changed.wait_until(lock, next_look) != std::cv_status::timeout) continue;
    next_look = Clock::now() + kLookAgain;
    guint64 now = CallFrame::Blocking();
    looks = now && now == call ? looks + 1 : 0;
    call = now;
    // A waiting call will get to it, if it serves this thread.
    bool is_served = request->action && request->found && request->sought == requests.served;
    if (looks >= kLooksBeforeGivingUp && request->state == Request::kQueued && !is_served) {
      request->state = Request::kWithdrawn;
      request->action = nullptr;
      requests.queued.remove(request);
      stuck_call = call;
      return false;
    }
  }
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
