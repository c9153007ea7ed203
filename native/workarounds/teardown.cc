// node-gtk releases each collected object from an idle source, which a busy loop never gets to. So
// now and then those sources are put in the backlog, which goes before all other sources.
// Code that never returns to the loop has them run at once, when memory grows.
#include <dlfcn.h>

#include <map>
#include <utility>
#include <vector>

#include "convert/native-memory.h"
#include "loop/loop-bridge.h"
#include "workarounds/backlog.h"

namespace gio {
namespace {

constexpr gint64 kIntervalMicroseconds = 20'000;

struct Idle {
  // Use it only if it is node-gtk's: another thread may free any other source at any time.
  GSource* source;
  GSourceFunc callback;
  gpointer data;
};

void CollectPredecessors(gpointer found, GSource* marker, GSourceFunc* callback, gpointer* data) {
  for (GSource* source = marker->prev; source; source = source->prev) {
    if (source->source_funcs != &g_idle_funcs || !source->callback_funcs) continue;
    source->callback_funcs->get(source->callback_data, source, callback, data);
    static_cast<std::vector<Idle>*>(found)->push_back({source, *callback, *data});
  }
  *callback = nullptr;
  *data = found;
}

// GLib has no call that lists sources, but it links those of one priority. So attach a marker and
// search for it: GLib then calls CollectPredecessors with the context's lock held.
std::vector<Idle> WaitingIdlesNewestFirst(GMainContext* context) {
  static GSourceCallbackFuncs look_back = {[](gpointer) {}, [](gpointer) {}, CollectPredecessors};
  static GSourceFuncs inert = {};
  std::vector<Idle> found;
  OwnedSource marker(g_source_new(&inert, sizeof(GSource)));
  g_source_set_priority(marker.get(), G_PRIORITY_DEFAULT_IDLE);
  g_source_set_callback_indirect(marker.get(), &found, &look_back);
  g_source_attach(marker.get(), context);
  g_main_context_find_source_by_funcs_user_data(context, &inert, &found);
  g_source_destroy(marker.get());
  return found;
}

bool IsNodeGtks(GSourceFunc callback) {
  // dladdr() is slow, and a program has few distinct callbacks.
  static auto& known = *new std::map<GSourceFunc, bool>;
  auto [entry, is_new] = known.try_emplace(callback, false);
  Dl_info library;
  if (is_new && dladdr(reinterpret_cast<void*>(callback), &library) && library.dli_fname)
    entry->second = g_str_has_suffix(library.dli_fname, "/node_gtk.node");
  return entry->second;
}

void HurryTeardown(GMainContext* context) {
  static gint64 due = 0;
  static bool found = false;
  if (HasBacklog()) return;
  // The other sources get an iteration between two rounds, however much garbage there is.
  if (std::exchange(found, false) || g_get_monotonic_time() < due) return;
  std::vector<Idle> idles = WaitingIdlesNewestFirst(context);
  for (auto idle = idles.rbegin(); idle != idles.rend(); ++idle)
    if (IsNodeGtks(idle->callback)) AddToBacklog(idle->source);
  found = HasBacklog();
  due = g_get_monotonic_time() + kIntervalMicroseconds;
}

void TearDownNow() {
  // All are held first: a release may run JavaScript, and that may run the loop.
  std::vector<std::pair<OwnedSource, Idle>> due;
  for (const Idle& idle : WaitingIdlesNewestFirst(g_main_context_default()))
    if (IsNodeGtks(idle.callback)) due.emplace_back(g_source_ref(idle.source), idle);
  for (auto each = due.rbegin(); each != due.rend(); ++each) {
    auto [source, callback, data] = each->second;
    if (g_source_is_destroyed(source) || (source->flags & G_HOOK_FLAG_IN_CALL)) continue;
    // Each of node-gtk's idles runs once.
    g_source_destroy(source);
    callback(data);
  }
}

const auto set = extension::before_iteration = HurryTeardown;
const auto set_release = extension::release_collected_objects = TearDownNow;

}  // namespace
}  // namespace gio
