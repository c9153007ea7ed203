// A library may hand work to the main context with g_main_context_invoke() and wait for it, as
// GStreamer's GTK sinks do when they change state. On the JavaScript thread that work would run at
// once; from another it becomes an idle source, which a waiting call must dispatch by itself.
#include <vector>

#include "core/waiting-call.h"

namespace gio {
namespace {

struct Search {
  const char* library;
  guint since;
  std::vector<OwnedSource> newest_first = {};
};

GSourceFunc CallbackOf(GSource* source, gpointer* data) {
  GSourceFunc callback = nullptr;
  source->callback_funcs->get(source->callback_data, source, &callback, data);
  return callback;
}

// GLib has no call that lists sources, but it links those of one priority, and it calls this for
// the marker with the context's lock held.
void LookBack(gpointer user_data, GSource* marker, GSourceFunc* callback, gpointer* data) {
  auto* search = static_cast<Search*>(user_data);
  for (GSource* source = marker->prev; source; source = source->prev) {
    bool is_new = static_cast<gint32>(source->source_id - search->since) > 0;
    bool is_due = (source->flags & G_HOOK_FLAG_ACTIVE) && !(source->flags & G_HOOK_FLAG_IN_CALL);
    if (is_new && is_due && source->source_funcs == &g_idle_funcs && source->callback_funcs &&
        IsInLibrary(reinterpret_cast<void*>(CallbackOf(source, data)), search->library))
      search->newest_first.emplace_back(g_source_ref(source));
  }
  *callback = nullptr;
  *data = search;
}

void ServeInvocations(const char* library, guint since) {
  static GSourceCallbackFuncs look_back = {[](gpointer) {}, [](gpointer) {}, LookBack};
  static GSourceFuncs inert = {};
  // A source's callback may lead to another waiting call, which must not dispatch it again.
  static bool dispatching = false;
  if (dispatching) return;
  dispatching = true;
  // C invokes with the first priority, and Rust with the second.
  for (int priority : {G_PRIORITY_DEFAULT, G_PRIORITY_DEFAULT_IDLE}) {
    Search search{library, since};
    OwnedSource marker(g_source_new(&inert, sizeof(GSource)));
    g_source_set_priority(marker.get(), priority);
    g_source_set_callback_indirect(marker.get(), &search, &look_back);
    g_source_attach(marker.get(), nullptr);
    g_main_context_find_source_by_funcs_user_data(nullptr, &inert, &search);
    g_source_destroy(marker.get());
    for (auto each = search.newest_first.rbegin(); each != search.newest_first.rend(); ++each) {
      if (g_source_is_destroyed(each->get())) continue;
      gpointer data = nullptr;
      GSourceFunc callback = CallbackOf(each->get(), &data);
      if (!callback(data)) g_source_destroy(each->get());
    }
  }
  dispatching = false;
}

const auto set = extension::serve_invocations = ServeInvocations;

}  // namespace
}  // namespace gio
