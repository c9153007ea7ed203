// The last step of shutdown: waits for what dconf and GDBus still write in the background. It runs
// in C's exit(), after any 'exit' listener.
#include <future>
#include <list>
#include <system_error>
#include <thread>

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// For all writes together: a service that has stopped must not keep the process from ending.
constexpr std::chrono::seconds kLimit(5);

// Never freed: it is read after static destructors have begun.
auto& connections = *new std::list<GWeakRef>;

// These waits cannot be cancelled, so each gets a thread that can be left behind.
std::future<void> InThread(std::function<void()> wait) {
  std::packaged_task<void()> task(wait);
  std::future<void> done = task.get_future();
  try {
    std::thread(std::move(task)).detach();
  } catch (const std::system_error&) {
    // No thread is left. The dropped task counts as done.
  }
  return done;
}

void FinishWrites() {
  auto deadline = std::chrono::steady_clock::now() + kLimit;
  std::future<void> settings = InThread(g_settings_sync);
  std::vector<std::future<void>> flushes;
  for (GWeakRef& weak : connections) {
    // The reference stays, since finalizing a connection now could call JavaScript.
    auto* bus = static_cast<GDBusConnection*>(g_weak_ref_get(&weak));
    if (bus && !g_dbus_connection_is_closed(bus))
      flushes.push_back(InThread([bus] { g_dbus_connection_flush_sync(bus, nullptr, nullptr); }));
  }
  for (const std::future<void>& flush : flushes) flush.wait_until(deadline);
  if (settings.wait_until(deadline) == std::future_status::timeout)
    fputs("node-gio: the settings service does not answer; the last changes may be lost\n", stderr);
}

// (connection?) has settings synced at exit, and the connection flushed.
Napi::Value FlushAtExit(const Napi::CallbackInfo& info) {
  [[maybe_unused]] static int once = std::atexit(FinishWrites);
  connections.remove_if([](GWeakRef& weak) {
    if (OwnedObject<void>(g_weak_ref_get(&weak))) return false;
    g_weak_ref_clear(&weak);
    return true;
  });
  Located found = Locate(info[0]);
  if (found.Is(G_TYPE_DBUS_CONNECTION)) g_weak_ref_init(&connections.emplace_back(), found.address);
  return {};
}

const Exports exports{{"flushAtExit", FlushAtExit}};

}  // namespace
}  // namespace gio
