// A file monitor emits all its waiting events in one dispatch. Once the slice is over, the rest
// are stopped and kept here, and emitted again in later iterations.
#include <deque>

#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "loop/slice.h"

namespace gio {
namespace {

constexpr size_t kMostWaiting = 100'000;

G_DEFINE_QUARK(node_gio_file_events, file_events)

struct Event {
  OwnedObject<GFile> file, other;
  GFileMonitorEvent kind;
};

struct Events {
  std::deque<Event> waiting;
  // The emission that is starting is of a waiting event; an idle source is emitting them.
  bool replaying = false, scheduled = false;
  bool warned = false;
};

Events* EventsOf(gpointer monitor) {
  return static_cast<Events*>(g_object_get_qdata(G_OBJECT(monitor), file_events_quark()));
}

gboolean EmitWaiting(gpointer monitor) {
  Events& events = *EventsOf(monitor);
  do {
    Event event = std::move(events.waiting.front());
    events.waiting.pop_front();
    events.replaying = true;
    // Emits nothing if the monitor has been cancelled.
    g_file_monitor_emit_event(G_FILE_MONITOR(monitor), event.file.get(), event.other.get(),
                              event.kind);
    events.replaying = false;
  } while (!events.waiting.empty() && !Slice::IsOver());
  events.scheduled = !events.waiting.empty();
  if (!events.scheduled) events.warned = false;
  return events.scheduled;
}

void OnChanged(GFileMonitor* monitor, GFile* file, GFile* other, GFileMonitorEvent kind) {
  if (!OnJsThread()) return;
  Events& events = *EventsOf(monitor);
  if (std::exchange(events.replaying, false) || (!events.scheduled && !Slice::IsOver())) return;
  static const guint changed = g_signal_lookup("changed", G_TYPE_FILE_MONITOR);
  g_signal_stop_emission(monitor, changed, 0);
  auto hold = [](GFile* each) { return OwnedObject<GFile>(each ? g_object_ref(each) : nullptr); };
  if (events.waiting.size() < kMostWaiting)
    events.waiting.push_back({hold(file), hold(other), kind});
  else if (!std::exchange(events.warned, true))
    Warn("NODE_GIO_EVENTS_DROPPED",
         "A file monitor is dropping events, since " + std::to_string(kMostWaiting) +
             " are waiting for their handlers; read the files again to catch up");
  if (!std::exchange(events.scheduled, true))
    g_idle_add_full(G_PRIORITY_DEFAULT, EmitWaiting, g_object_ref(monitor), g_object_unref);
}

// (monitor). Call it before connecting a handler, which must run after OnChanged.
Napi::Value SliceFileEvents(const Napi::CallbackInfo& info) {
  void* monitor = Unwrap(info[0], G_TYPE_FILE_MONITOR, "Gio.FileMonitor");
  if (EventsOf(monitor)) return {};
  g_object_set_qdata_full(G_OBJECT(monitor), file_events_quark(), new Events, Delete<Events>);
  g_signal_connect(monitor, "changed", G_CALLBACK(OnChanged), nullptr);
  return {};
}

const Exports exports{{"sliceFileEvents", SliceFileEvents}};

}  // namespace
}  // namespace gio
