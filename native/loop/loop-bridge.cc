#include "loop/loop-bridge.h"

#include <algorithm>
#include <deque>
#include <utility>
#include <vector>

#include "core/call-frame.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "loop/burst.h"
#include "loop/poll-set.h"
#include "loop/slice.h"

namespace gio {
namespace {

// For how long GLib may dispatch ready sources before libuv has its turn. So neither starves the
// other, and a chain of idle callbacks does not cost a turn of libuv each.
constexpr gint64 kSliceMicroseconds = 200;
constexpr gint64 kSlowQueryMicroseconds = 10'000;

struct Bridge {
  uv_loop_t* loop = nullptr;
  GMainContext* context = g_main_context_default();
  napi_async_context async_context = nullptr;
  uv_prepare_t prepare;
  uv_poll_t poll;
  uv_timer_t timer;
  uv_check_t check;
  // Never sent. While it is referenced, it keeps the process alive.
  uv_async_t keep_alive;

  PollSet descriptors;
  Burst burst;
  std::vector<GPollFD> queried = std::vector<GPollFD>(8);
  std::vector<OwnedSource> held_sources;
  std::deque<std::function<void()>> next_turn;
  // The descriptor by which other threads wake the context.
  int wake_up = -1;
  int holds = 0;
  int pauses = 0;
  // A source was ready when asked; a descriptor woke libuv; GLib's own poll() found nothing.
  bool ready = false, woken = false, found_nothing = false;
  // The descriptors are not watched, so that a burst of events can gather.
  bool resting = false;
  // Asking GLib took so long, for the many sources that are ready, that Node's timers go first.
  bool postponed = false;
};

// Never freed: GLib's threads may outlive static destructors.
Bridge* bridge;

void ChangeHolds(int by) {
  bridge->holds += by;
  (bridge->holds ? uv_ref : uv_unref)(reinterpret_cast<uv_handle_t*>(&bridge->keep_alive));
}

void WatchDescriptors() {
  uv_poll_start(&bridge->poll, UV_READABLE, [](uv_poll_t*, int, int) { bridge->woken = true; });
}

void WakeAfter(int timeout) {
  if (timeout < 0)
    uv_timer_stop(&bridge->timer);
  else
    uv_timer_start(
        &bridge->timer, [](uv_timer_t*) {}, timeout, 0);
}

// The context's poll function. Any iteration, whoever runs it, may change GLib's descriptors.
gint Poll(GPollFD* fds, guint count, gint timeout) {
  // Skip a poll of the wake-up descriptor alone: libuv watches it too, and has seen nothing.
  bool needless = timeout == 0 && count == 1 && fds->fd == bridge->wake_up && !bridge->woken;
  gint found = needless ? 0 : g_poll(fds, count, timeout);
  bridge->descriptors.Doubt();
  bridge->found_nothing = found == 0;
  Slice::Begin();
  return found;
}

// Asks GLib what it waits for, and returns how long libuv may sleep.
int Query() {
  std::vector<GPollFD>& fds = bridge->queried;
  int priority, timeout, count;
  g_main_context_prepare(bridge->context, &priority);
  while ((count = g_main_context_query(bridge->context, priority, &timeout, fds.data(),
                                       fds.size())) > static_cast<int>(fds.size()))
    fds.resize(count);
  if (count == 1 && priority >= G_PRIORITY_DEFAULT) bridge->wake_up = fds[0].fd;
  // JavaScript runs before the real check, and must not find a source half prepared (Wayland's
  // holds a read lock). With no events, this check only ends the cycle.
  bridge->ready =
      g_main_context_check(bridge->context, priority, fds.data(), count) || timeout == 0;
  extension::before_js();
  if (bridge->ready) return 0;

  int limit = bridge->descriptors.Update(fds.data(), count);
  bridge->ready = limit == 0;
  return limit < 0 || (timeout >= 0 && timeout < limit) ? timeout : limit;
}

void DropDestroyedSources() {
  std::vector<OwnedSource>& sources = bridge->held_sources;
  auto alive = [](const OwnedSource& source) { return !g_source_is_destroyed(source.get()); };
  auto end = std::partition(sources.begin(), sources.end(), alive);
  if (end == sources.end()) return;
  ChangeHolds(end - sources.end());
  // Finalizing a source may run JavaScript, which may add one.
  std::vector<OwnedSource> destroyed(std::make_move_iterator(end),
                                     std::make_move_iterator(sources.end()));
  sources.erase(end, sources.end());
}

void OnPrepare(uv_prepare_t*) {
  if (JsHasEnded()) return void(uv_poll_stop(&bridge->poll));
  // An action may run libuv inside itself, and so come back here.
  while (!bridge->next_turn.empty()) {
    std::function<void()> action = std::move(bridge->next_turn.front());
    bridge->next_turn.pop_front();
    action();
  }
  DropDestroyedSources();
  if (bridge->pauses) return;
  if (std::exchange(bridge->postponed, false)) return WakeAfter(0);
  gint64 start = Slice::Now();
  int timeout = Query();
  bridge->postponed = bridge->ready && Slice::Now() - start > kSlowQueryMicroseconds;
  if (timeout != 0 && bridge->burst.ShouldRest()) {
    uv_poll_stop(&bridge->poll);
    bridge->resting = true;
    timeout = Burst::kRestMilliseconds;
  }
  WakeAfter(timeout);
}

// One iteration, and the ticks and microtasks that follow from it.
bool Iterate() {
  CallbackScope scope;
  CallFrame frame(CallFrame::kLoop);
  bool dispatched = g_main_context_iteration(bridge->context, FALSE);
  extension::before_js();
  return dispatched;
}

void OnCheck(uv_check_t*) {
  if (bridge->pauses || bridge->postponed || JsHasEnded()) return;
  if (std::exchange(bridge->resting, false)) {
    WatchDescriptors();
    bridge->ready = bridge->woken = true;
  }
  if (!bridge->ready && !bridge->woken) return;
  bool was_ready = std::exchange(bridge->ready, false);
  if (was_ready) extension::before_iteration(bridge->context);
  gint64 end = was_ready ? g_get_monotonic_time() + kSliceMicroseconds : 0;
  bool dispatched = Iterate();
  bridge->woken = false;
  if (was_ready) {
    while (dispatched && g_get_monotonic_time() < end) dispatched = Iterate();
  } else if (!dispatched && bridge->found_nothing) {
    uv_poll_stop(&bridge->poll);
    bridge->descriptors.Reset();
    WatchDescriptors();
  }
}

Napi::Value HoldProcess(const Napi::CallbackInfo& info) {
  ChangeHolds(IntOf(info[0]));
  return {};
}

const Exports exports{{"holdProcess", HoldProcess}};

}  // namespace

void StartLoopBridge() {
  Napi::Env env = Env();
  bridge = new Bridge;
  if (bridge->descriptors.fd() < 0)
    throw Napi::Error::New(env,
                           std::string("node-gio: epoll_create1 failed: ") + g_strerror(errno));
  if (!g_main_context_acquire(bridge->context))
    throw Napi::Error::New(env, "node-gio: another thread runs GLib's default main context");
  g_main_context_set_poll_func(bridge->context, Poll);
  napi_get_uv_event_loop(env, &bridge->loop);
  napi_async_init(env, nullptr, Napi::String::New(env, "GMainContext"), &bridge->async_context);

  uv_prepare_init(bridge->loop, &bridge->prepare);
  uv_poll_init(bridge->loop, &bridge->poll, bridge->descriptors.fd());
  uv_timer_init(bridge->loop, &bridge->timer);
  uv_check_init(bridge->loop, &bridge->check);
  uv_async_init(bridge->loop, &bridge->keep_alive, nullptr);
  for (void* handle : std::initializer_list<void*>{&bridge->prepare, &bridge->poll, &bridge->timer,
                                                   &bridge->check, &bridge->keep_alive})
    uv_unref(static_cast<uv_handle_t*>(handle));
  uv_prepare_start(&bridge->prepare, OnPrepare);
  uv_check_start(&bridge->check, OnCheck);
  WatchDescriptors();
  extension::after_loop_start();
}

uv_loop_t* NodeLoop() { return bridge->loop; }

ProcessHold::ProcessHold() { ChangeHolds(1); }
ProcessHold::~ProcessHold() { ChangeHolds(-1); }

void HoldForSource(GSource* source) {
  if (!source || g_source_get_context(source) != bridge->context) return;
  bridge->held_sources.emplace_back(g_source_ref(source));
  ChangeHolds(1);
}

void CountUnaskedEvent() { bridge->burst.Count(); }

void AtNextTurn(std::function<void()> action) { bridge->next_turn.push_back(std::move(action)); }

BridgePause::BridgePause() {
  if (bridge->pauses++) return;
  uv_poll_stop(&bridge->poll);
  WakeAfter(-1);
}

BridgePause::~BridgePause() {
  if (--bridge->pauses) return;
  WatchDescriptors();
  // libuv may be past this turn's prepare phase, so its timeout may be out of date.
  WakeAfter(0);
}

CallbackScope::CallbackScope() : handles_(Env()) {
  napi_open_callback_scope(runtime.env, nullptr, bridge->async_context, &scope_);
}

CallbackScope::~CallbackScope() { napi_close_callback_scope(runtime.env, scope_); }

}  // namespace gio
