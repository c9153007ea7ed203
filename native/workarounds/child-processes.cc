// Lets Node and GLib both start child processes without disturbing each other's.
#include <errno.h>
#include <fcntl.h>
#include <glib.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/exports.h"
#include "core/runtime.h"

namespace gio {
namespace {

void ClearFlag(int fd, int get, int set, int flag) {
  int flags = fcntl(fd, get);
  if (flags >= 0 && (flags & flag)) fcntl(fd, set, flags & ~flag);
}

// Node marks them close-on-exec, so GLib's children would start with all three closed.
Napi::Value InheritStandardStreams(const Napi::CallbackInfo&) {
  for (int fd : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    ClearFlag(fd, F_GETFD, F_SETFD, FD_CLOEXEC);
  return {};
}

Napi::Value MakeBlocking(const Napi::CallbackInfo& info) {
  ClearFlag(IntOf(info[0]), F_GETFL, F_SETFL, O_NONBLOCK);
  return {};
}

struct sigaction libuv_action, glib_action;

void OnChildSignal(int number) {
  libuv_action.sa_handler(number);
  glib_action.sa_handler(number);
}

// A watch that has nothing left to wait for, or null if no process can be made.
OwnedSource WatchOfEndedChild() {
  pid_t child = vfork();
  if (child == 0) _exit(0);
  if (child < 0) return nullptr;
  siginfo_t status;
  while (waitid(P_PID, child, &status, WEXITED | WNOWAIT) < 0 && errno == EINTR) continue;
  OwnedSource watch(g_child_watch_source_new(child));
  // Some versions of GLib have reaped it by now, and the others never will.
  waitpid(child, nullptr, WNOHANG);
  return watch;
}

// Without pidfds, GLib takes SIGCHLD for its first child watch and resets it after its last, so it
// and libuv each lose the other's children. The caller has made libuv's handler stay; a watch that
// is never attached does so for GLib's. Gives whether GLib uses the signal at all.
Napi::Value ShareChildSignal(const Napi::CallbackInfo& info) {
  sigaction(SIGCHLD, nullptr, &libuv_action);
  OwnedSource watch = WatchOfEndedChild();
  sigaction(SIGCHLD, nullptr, &glib_action);
  bool shared = glib_action.sa_handler != libuv_action.sa_handler;
  if (shared) {
    static_cast<void>(watch.release());
    struct sigaction both = libuv_action;
    both.sa_handler = OnChildSignal;
    sigaction(SIGCHLD, &both, nullptr);
    // A child of libuv's may have ended in between.
    raise(SIGCHLD);
  }
  return Napi::Boolean::New(info.Env(), shared);
}

const Exports exports{{"inheritStandardStreams", InheritStandardStreams},
                      {"makeBlocking", MakeBlocking},
                      {"shareChildSignal", ShareChildSignal}};

}  // namespace
}  // namespace gio
