// GLib aborts if it gets no eventfd for a main context or a cancellable. It asks for those deep
// inside other calls and on any thread, so no check beforehand can prevent that. Instead, its calls
// of eventfd() and close() come here, where it borrows from a reserve if the kernel refuses.
#include <fcntl.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <vector>

#include "call/call.h"
#include "convert/convert.h"
#include "core/exports.h"
#include "workarounds/import-table.h"

namespace gio {
namespace {

constexpr int kFlags = EFD_CLOEXEC | EFD_NONBLOCK;
// What one call may have open at a time while it loads modules or configuration.
constexpr int kFew = 4;
// What node-gtk and the loop need after the reserve is taken.
constexpr int kToFinishLoading = 8;

// Enough for Gio's ten pool threads, its two workers and the JavaScript thread. A slot holds a
// descriptor, or its complement while it is lent. There is no lock, since GLib also closes
// descriptors between fork() and exec().
std::array<std::atomic<int>, 15> reserve;
// /dev/null, shared by all who find the reserve empty. It is always readable, so they poll without
// sleeping, and miss nothing.
int last_resort = -1;

bool IsShortage(int code) { return code == EMFILE || code == ENFILE; }

// Gives 0 if that many descriptors are free, or else the errno.
int Shortage(int count) {
  std::vector<int> taken;
  int code = 0;
  while (count-- > 0 && !code) {
    int fd = eventfd(0, kFlags);
    if (fd < 0)
      code = errno;
    else
      taken.push_back(fd);
  }
  for (int fd : taken) close(fd);
  return IsShortage(code) ? code : 0;
}

// A borrower may keep its descriptor for good, so the slot gets a new one once that is possible.
void Refill() {
  for (std::atomic<int>& slot : reserve) {
    int lent = slot;
    if (lent >= 0) continue;
    int fresh = eventfd(0, kFlags);
    if (fresh < 0) return;
    if (!slot.compare_exchange_strong(lent, fresh)) close(fresh);
  }
}

int OpenOrBorrow(unsigned count, int flags) {
  int fd = eventfd(count, flags);
  if (fd >= 0) Refill();
  if (fd >= 0 || !IsShortage(errno) || count != 0 || flags != kFlags) return fd;
  for (std::atomic<int>& slot : reserve) {
    fd = slot;
    if (fd < 0 || !slot.compare_exchange_strong(fd, ~fd)) continue;
    // The last borrower may have left it signalled.
    eventfd_t stale;
    eventfd_read(fd, &stale);
    return fd;
  }
  return last_resort;
}

int CloseOrReturn(int fd) {
  if (fd < 0) return close(fd);
  for (std::atomic<int>& slot : reserve) {
    int lent = ~fd;
    if (slot == lent && slot.compare_exchange_strong(lent, fd)) return 0;
  }
  return fd == last_resort ? 0 : close(fd);
}

// Gives false, and takes nothing, if too few descriptors are free to load the library.
Napi::Value ReserveDescriptors(const Napi::CallbackInfo& info) {
  if (last_resort >= 0) return Napi::Boolean::New(info.Env(), true);
  if (Shortage(reserve.size() + 1 + kToFinishLoading)) return Napi::Boolean::New(info.Env(), false);
  last_resort = open("/dev/null", O_RDWR | O_CLOEXEC | O_NONBLOCK);
  bool complete = last_resort >= 0;
  for (std::atomic<int>& slot : reserve) complete &= (slot = eventfd(0, kFlags)) >= 0;
  auto* glib = reinterpret_cast<const void*>(g_main_context_new);
  if (complete && RedirectImport(glib, "close", reinterpret_cast<void*>(CloseOrReturn)))
    RedirectImport(glib, "eventfd", reinterpret_cast<void*>(OpenOrBorrow));
  return Napi::Boolean::New(info.Env(), true);
}

Napi::Value HasFreeDescriptors(const Napi::CallbackInfo& info) {
  return Napi::Boolean::New(info.Env(), !Shortage(info[0].As<Napi::Number>().Int32Value()));
}

void RequireDescriptors(const std::string& label, int count) {
  int code = Shortage(count);
  if (!code) return;
  OwnedError error(g_error_new(G_IO_ERROR, G_IO_ERROR_TOO_MANY_OPEN_FILES,
                               "%s needs more free file descriptors: %s", label.c_str(),
                               g_strerror(code)));
  throw Napi::Error(Env(), ErrorToJs(error.get()));
}

void RequireFew(const std::string& label) { RequireDescriptors(label, kFew); }

const auto set = extension::require_descriptors = RequireFew;

Napi::Value RequireDescriptorsFor(const Napi::CallbackInfo& info) {
  RequireDescriptors(info[0].As<Napi::String>(), info[1].As<Napi::Number>().Int32Value());
  return {};
}

const Exports exports{{"requireDescriptors", RequireDescriptorsFor},
                      {"reserveDescriptors", ReserveDescriptors},
                      {"hasFreeDescriptors", HasFreeDescriptors}};

}  // namespace
}  // namespace gio
