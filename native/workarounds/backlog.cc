// One iteration of GLib dispatches every ready source of a priority, however long that takes, and
// GDBus makes an idle source for each message. So the dispatch functions of idles and timeouts are
// wrapped: once the slice is over, a source is left ready and joins the backlog.
//
// A few sources at a time are promoted from there to a very high priority. GLib looks no further
// than that priority, so an iteration costs the same however long the backlog is.
#include "workarounds/backlog.h"

#include <deque>
#include <utility>

#include "loop/slice.h"

namespace gio {
namespace {

// Below the source that runs libuv inside GLib's loop, and above all that a library uses.
constexpr int kPromotedPriority = G_MININT / 4;
constexpr size_t kLeastPromoted = 256;

struct Promoted {
  OwnedSource source;
  int own_priority;
};

struct Backlog {
  std::deque<OwnedSource> waiting;
  std::deque<Promoted> promoted;
  // Always ready, and first of its priority. It exists for as long as there is a backlog.
  OwnedSource gate;
  size_t to_promote = kLeastPromoted;
  // Iterations since a promoted source was last ready.
  int empty_rounds = 0;
  // When the last source was dispatched, and how long Node's turn before that took.
  gint64 last_dispatch = 0, last_turn = 0;
};

// Never freed: GLib's threads may outlive static destructors.
Backlog& backlog = *new Backlog;

void Demote(const Promoted& entry) {
  GSource* source = entry.source.get();
  if (!g_source_is_destroyed(source) && source->priority == kPromotedPriority)
    g_source_set_priority(source, entry.own_priority);
}

void Promote(OwnedSource source) {
  if (g_source_is_destroyed(source.get())) return;
  int priority = source->priority;
  g_source_set_priority(source.get(), kPromotedPriority);
  backlog.promoted.push_back({std::move(source), priority});
}

// Promotes the next sources, or ends the backlog.
void Advance() {
  while (!backlog.waiting.empty() && backlog.promoted.size() < backlog.to_promote) {
    OwnedSource next = std::move(backlog.waiting.front());
    backlog.waiting.pop_front();
    Promote(std::move(next));
  }
  if (!backlog.promoted.empty() || !backlog.gate) return;
  g_source_destroy(backlog.gate.get());
  backlog = {};
}

gboolean OpenSlice(GSource*, GSourceFunc, gpointer) {
  // If Node's turns are long again and again, so are the slices. Otherwise a program could make
  // garbage faster than it is released.
  gint64 turn = backlog.last_dispatch ? Slice::Now() - backlog.last_dispatch : 0;
  Slice::Begin(std::min(turn, std::exchange(backlog.last_turn, turn)));
  if (++backlog.empty_rounds <= 2) return G_SOURCE_CONTINUE;
  // The promoted sources that are left were destroyed, or are no longer ready.
  for (const Promoted& entry : std::exchange(backlog.promoted, {})) Demote(entry);
  backlog.empty_rounds = 0;
  Advance();
  return G_SOURCE_CONTINUE;
}

// Gives a promoted source its own priority back. Those before it were passed over by GLib.
void TakeOut(GSource* source) {
  auto& promoted = backlog.promoted;
  auto is_it = [&](const Promoted& entry) { return entry.source.get() == source; };
  if (std::none_of(promoted.begin(), promoted.end(), is_it)) return;
  for (bool found = false; !found && !promoted.empty();) {
    Promoted first = std::move(promoted.front());
    promoted.pop_front();
    found = is_it(first);
    Demote(first);
  }
  if (!promoted.empty()) return;
  backlog.to_promote *= 2;
  Advance();
}

// GLib refuses to change the priority of a child source, and has no call that tells one.
bool IsChild(const GSource* source) {
  struct StartOfPrivate {
    GSList* children;
    GSource* parent;
  };
  return reinterpret_cast<const StartOfPrivate*>(source->priv)->parent;
}

template <GSourceFuncs* functions>
struct Sliced {
  static inline decltype(GSourceFuncs::dispatch) original;

  static gboolean Dispatch(GSource* source, GSourceFunc callback, gpointer data) {
    static GMainContext* const context = g_main_context_default();
    if (source->context != context || !OnJsThread()) return original(source, callback, data);
    if (source->priority == kPromotedPriority) return DispatchPromoted(source, callback, data);
    if (source->priority < kPromotedPriority || !Slice::IsOver() || IsChild(source))
      return original(source, callback, data);
    AddToBacklog(source);
    return G_SOURCE_CONTINUE;
  }

  static gboolean DispatchPromoted(GSource* source, GSourceFunc callback, gpointer data) {
    backlog.empty_rounds = 0;
    if (backlog.gate && Slice::IsOver()) {
      backlog.to_promote = kLeastPromoted;
      return G_SOURCE_CONTINUE;
    }
    TakeOut(source);
    gboolean again = original(source, callback, data);
    if (backlog.gate) backlog.last_dispatch = Slice::Now();
    return again;
  }

  Sliced() { original = std::exchange(functions->dispatch, Dispatch); }
};

// The addon is linked with `-z nodelete`, so these stay valid when a Worker that loaded it ends.
const Sliced<&g_idle_funcs> idles;
const Sliced<&g_timeout_funcs> timeouts;

}  // namespace

void AddToBacklog(GSource* source) {
  if (!backlog.gate) {
    static GSourceFuncs functions = {nullptr, nullptr, OpenSlice, nullptr, nullptr, nullptr};
    backlog.gate.reset(g_source_new(&functions, sizeof(GSource)));
    g_source_set_name(backlog.gate.get(), "node-gio backlog");
    g_source_set_priority(backlog.gate.get(), kPromotedPriority);
    g_source_set_ready_time(backlog.gate.get(), 0);
    g_source_attach(backlog.gate.get(), nullptr);
  }
  backlog.waiting.emplace_back(g_source_ref(source));
  if (backlog.promoted.size() < kLeastPromoted) Advance();
}

bool HasBacklog() { return backlog.gate != nullptr; }

}  // namespace gio
