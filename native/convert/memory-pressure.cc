// Tells V8 of native memory. V8 collects when the total has grown by some tens of megabytes since
// the last collection, so memory that is large and stays so causes none.
#include <malloc.h>
#include <uv.h>

#include <algorithm>
#include <ctime>
#include <utility>

#include "convert/native-memory.h"
#include "core/call-frame.h"
#include "core/native-call.h"

namespace gio {
namespace {

constexpr gint64 kMuch = 8 << 20;
constexpr gint64 kBytesPerStep = 512 << 10, kMostSteps = 16;
constexpr gint64 kLookEveryNanoseconds = 3'000'000;
// Wrappers are heavy if malloc's memory changes by this much for each.
constexpr gint64 kHeavy = 16 << 10;
// Asking malloc is slow when its heap is in many pieces. It may take one part in so many of the
// time.
constexpr gint64 kRestWhenHeavy = 10, kRestWhenLight = 500;

gint64 told_in_all = 0, growth_since_release = 0;

gint64 Nanoseconds(clockid_t clock) {
  timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec * gint64{1'000'000'000} + time.tv_nsec;
}

// Zero if the C library does not say, or another allocator has replaced its own.
gint64 MallocInUse() {
#if __GLIBC__ > 2 || __GLIBC_MINOR__ >= 33
  struct mallinfo2 totals = mallinfo2();
  return totals.uordblks + totals.hblkhd;
#else
  return 0;
#endif
}

// Tells V8 of the part that it does not count itself, as it does ArrayBuffers. Native sizes are not
// subtracted: a pool's memory is the same to malloc whether it is lent or free, so that would
// cancel them. Counting twice also leaves room for objects that hold others, and take two
// collections.
void TellUncounted(gint64 in_use) {
  static gint64 told = 0, least = G_MAXINT64;
  int64_t total = 0;
  napi_adjust_external_memory(runtime.env, 0, &total);
  // Counted from its lowest value, since V8 also counts memory that is not malloc's.
  gint64 uncounted = in_use - (total - told_in_all);
  least = std::min(least, uncounted);
  gint64 to_tell = std::min(uncounted - least, in_use);
  TellCollector(to_tell - std::exchange(told, to_tell));
}

// RSS is quick to read and shows when growth begins. It cannot be the measure, since malloc keeps
// what is freed, and garbage would refill that unseen.
void Look(gint64 now, gint64 wrappers) {
  static gint64 due = 0, last_rss = 0, last_in_use = 0, last_wrappers = 0;
  size_t resident = 0;
  uv_resident_set_memory(&resident);
  gint64 rss = resident;
  if (now < due && rss < last_rss + kMuch) return;

  gint64 start = Nanoseconds(CLOCK_THREAD_CPUTIME_ID);
  gint64 in_use = MallocInUse();
  gint64 cost = Nanoseconds(CLOCK_THREAD_CPUTIME_ID) - start;
  if (!in_use) in_use = rss;
  if (!in_use) return;
  bool heavy = std::abs(in_use - last_in_use) >= kHeavy * (wrappers - last_wrappers);
  due = now + cost * (heavy ? kRestWhenHeavy : kRestWhenLight);
  last_rss = rss;
  last_in_use = in_use;
  last_wrappers = wrappers;
  TellUncounted(in_use);
}

// A C function or a conversion further up the stack may point to an object without holding it.
bool OnlyLoopsAbove() {
  const NativeCall* outer = NativeCall::Innermost()->outer;
  return !CallFrame::Blocking() && (!outer || (CallFrame::Current() && !outer->outer));
}

}  // namespace

void TellCollector(gint64 change) {
  told_in_all += change;
  if (change > 0) growth_since_release += change;
  // V8 takes one step of a collection each time it is told of growth. With a single step for a
  // large value, many more would pile up before the collection ends.
  for (gint64 steps = std::clamp<gint64>(change / kBytesPerStep, 1, kMostSteps); change; steps--) {
    int64_t part = change / steps, total;
    napi_adjust_external_memory(runtime.env, part, &total);
    change -= part;
  }
}

void WatchMalloc() {
  static gint64 due = 0, wrappers = 0;
  wrappers++;
  gint64 now = Nanoseconds(CLOCK_MONOTONIC_COARSE);
  if (now < due) return;
  due = now + kLookEveryNanoseconds;
  Look(now, wrappers);
}

void ReleaseCollectedIfDue() {
  if (growth_since_release < kMuch || !OnlyLoopsAbove()) return;
  growth_since_release = 0;
  FreeForCollected();
  extension::release_collected_objects();
}

}  // namespace gio
