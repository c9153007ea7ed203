// Lets GLib's signal sources and `process.on` have the same signal. Each library installs its
// handler for its first watch, and restores the default action after its last, whatever the other
// has set. So each is given a watch of ours, and one handler calls both of theirs.
#include <glib-unix.h>

#include <csignal>

#include "core/exports.h"
#include "loop/loop-bridge.h"

namespace gio {
namespace {

using Handler = void (*)(int);

struct SharedSignal {
  // Active while the program has a source. After that, libuv alone decides on the default action.
  uv_signal_t libuv_watch;
  // Never attached, and never freed: that would restore the default action under Node's listeners.
  GSource* glib_watch;
  Handler libuv_handler, glib_handler;
  int sources;
};

SharedSignal shared[NSIG];

void OnSignal(int number) {
  for (Handler handler : {shared[number].libuv_handler, shared[number].glib_handler})
    if (handler != SIG_DFL && handler != SIG_IGN) handler(number);
}

struct sigaction ActionOf(int number) {
  struct sigaction action = {};
  sigaction(number, nullptr, &action);
  return action;
}

// (number) comes before the making of a source.
Napi::Value ShareSignal(const Napi::CallbackInfo& info) {
  int number = IntOf(info[0]);
  SharedSignal& signal = shared[number];
  Handler earlier = ActionOf(number).sa_handler;
  if (!signal.glib_watch) {
    uv_signal_init(NodeLoop(), &signal.libuv_watch);
    uv_unref(reinterpret_cast<uv_handle_t*>(&signal.libuv_watch));
  }
  uv_signal_start(
      &signal.libuv_watch, [](uv_signal_t*, int) {}, number);
  struct sigaction action = ActionOf(number);
  if (!signal.glib_watch) {
    signal.libuv_handler = action.sa_handler;
    signal.glib_watch = g_unix_signal_source_new(number);
    Handler now = ActionOf(number).sa_handler;
    // If GLib has installed nothing, a C library has a source already.
    signal.glib_handler = now != action.sa_handler ? now : earlier != now ? earlier : SIG_DFL;
  }
  action.sa_handler = OnSignal;
  sigaction(number, &action, nullptr);
  return {};
}

gboolean ForgetSource(gpointer data) {
  auto* signal = static_cast<SharedSignal*>(data);
  if (--signal->sources == 0) uv_signal_stop(&signal->libuv_watch);
  return G_SOURCE_REMOVE;
}

// A child source is freed as soon as its parent is destroyed, whoever still refers to the parent.
struct Follower : GSource {
  SharedSignal* signal;
};

void OnSourceGone(GSource* follower) {
  SharedSignal* signal = static_cast<Follower*>(follower)->signal;
  if (OnJsThread())
    ForgetSource(signal);
  else
    g_idle_add_full(G_PRIORITY_DEFAULT, ForgetSource, signal, nullptr);
}

// (number, id, address) shares the signal for as long as the source lasts, which has either.
Napi::Value FollowSignalSource(const Napi::CallbackInfo& info) {
  static GSourceFuncs functions = {nullptr, nullptr, nullptr, OnSourceGone, nullptr, nullptr};
  guint id = info[1].As<Napi::Number>();
  GSource* source =
      id ? g_main_context_find_source_by_id(nullptr, id) : AddressFromJs<GSource*>(info[2]);
  OwnedSource follower(g_source_new(&functions, sizeof(Follower)));
  SharedSignal* signal = static_cast<Follower*>(follower.get())->signal = &shared[IntOf(info[0])];
  signal->sources++;
  g_source_add_child_source(source, follower.get());
  return {};
}

const Exports exports{{"shareSignal", ShareSignal}, {"followSignalSource", FollowSignalSource}};

}  // namespace
}  // namespace gio
