// Sets the process up for g_application_run, as a C program's main() would.
#include <langinfo.h>
#include <poll.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <csignal>
#include <string_view>

#include "core/exports.h"
#include "core/js-thread.h"
#include "loop/loop-bridge.h"

namespace gio {
namespace {

// Node makes a pipe non-blocking, and stdio would drop what does not fit in it.
template <int Descriptor>
void WriteWhole(const char* message) {
  for (std::string_view rest = message; !rest.empty();) {
    ssize_t written = write(Descriptor, rest.data(), rest.size());
    pollfd writable{Descriptor, POLLOUT, 0};
    if (written >= 0)
      rest.remove_prefix(written);
    else if (errno == EAGAIN)
      poll(&writable, 1, -1);
    else if (errno != EINTR)
      return;
  }
}

// Node's arguments and output are UTF-8 in any locale. It never calls setlocale, so GLib would take
// them for ASCII: it would refuse an option with an accent, and print one as "?".
Napi::Value UseUtf8Console(const Napi::CallbackInfo&) {
  for (const char* locale : {"", "C.UTF-8"})
    if (!g_str_equal(nl_langinfo(CODESET), "UTF-8")) setlocale(LC_CTYPE, locale);
  g_set_print_handler(WriteWhole<STDOUT_FILENO>);
  g_set_printerr_handler(WriteWhole<STDERR_FILENO>);
  return {};
}

// (number) gives a signal its default action, and returns the function that undoes this.
Napi::Value SuspendSignalHandler(const Napi::CallbackInfo& info) {
  int number = info[0].As<Napi::Number>();
  struct sigaction standard = {}, previous = {};
  standard.sa_handler = SIG_DFL;
  sigaction(number, &standard, &previous);
  return Napi::Function::New(info.Env(), [number, previous](const Napi::CallbackInfo&) {
    struct sigaction current = {};
    sigaction(number, nullptr, &current);
    if (current.sa_handler == SIG_DFL) sigaction(number, &previous, nullptr);
  });
}

// (function) calls it in libuv's next turn. If it calls `invokeLoopLater`, that starts right after.
Napi::Value CallAtNextTurn(const Napi::CallbackInfo& info) {
  AtNextTurn(
      [function = std::make_shared<Reference>(info[0]), hold = std::make_shared<ProcessHold>()] {
        CallbackScope scope;
        EnterJs([&] { function->Call(); });
      });
  return {};
}

const Exports exports{{"useUtf8Console", UseUtf8Console},
                      {"suspendSignalHandler", SuspendSignalHandler},
                      {"atNextTurn", CallAtNextTurn}};

}  // namespace
}  // namespace gio
