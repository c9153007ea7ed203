// GDK takes Wayland's read lock in its source's `prepare`, and drops it in `check`. GLib skips that
// check once a source of a higher priority is ready, and JavaScript that shows a window would then
// wait for the lock for ever. This makes up for the checks skipped at the default priority, GDK's.
// It finds those sources through GLib's private links.
#include <utility>
#include <vector>

#include "core/js-thread.h"

namespace gio {
namespace {

// The sources of the default priority have been prepared, and not checked.
bool half_prepared = false;

gboolean NotePrepare(GSource*, gint*) {
  half_prepared = true;
  return FALSE;
}

gboolean NoteCheck(GSource*) { return half_prepared = false; }

bool AwaitsCheck(GSource* source) {
  bool is_blocked = (source->flags & G_HOOK_FLAG_IN_CALL) && !g_source_get_can_recurse(source);
  return (source->flags & G_HOOK_FLAG_ACTIVE) && !is_blocked && source->source_funcs->prepare &&
         source->source_funcs->check;
}

void CollectPredecessors(gpointer found, GSource* marker, GSourceFunc* callback, gpointer* data) {
  for (GSource* source = marker->prev; source; source = source->prev)
    if (AwaitsCheck(source))
      static_cast<std::vector<OwnedSource>*>(found)->emplace_back(g_source_ref(source));
  *callback = nullptr;
  *data = found;
}

// A search holds the context's lock while it asks a source for its callback, so a marker at the end
// of the list can look back.
std::vector<OwnedSource> SourcesAwaitingCheck() {
  static GSourceCallbackFuncs look_back = {[](gpointer) {}, [](gpointer) {}, CollectPredecessors};
  static GSourceFuncs inert = {};
  std::vector<OwnedSource> found;
  OwnedSource marker(g_source_new(&inert, sizeof(GSource)));
  g_source_set_callback_indirect(marker.get(), &found, &look_back);
  g_source_attach(marker.get(), nullptr);
  g_main_context_find_source_by_funcs_user_data(nullptr, &inert, &found);
  g_source_destroy(marker.get());
  return found;
}

// GLib prepares and checks all sources of one priority or none, so one of our own can stand for
// them.
bool AttachWitness() {
  static GSourceFuncs functions = {NotePrepare, NoteCheck, nullptr, nullptr, nullptr, nullptr};
  OwnedSource witness(g_source_new(&functions, sizeof(GSource)));
  g_source_set_name(witness.get(), "node-gio: skipped checks");
  g_source_attach(witness.get(), nullptr);
  return true;
}

void FinishChecks() {
  [[maybe_unused]] static bool attached = AttachWitness();
  if (!std::exchange(half_prepared, false)) return;
  // One that is ready says so again in the next iteration.
  for (const OwnedSource& source : SourcesAwaitingCheck())
    source->source_funcs->check(source.get());
}

const auto set = extension::before_js = FinishChecks;

}  // namespace
}  // namespace gio
