// On a Wayland display without a seat, as a headless one is, GTK 3 passes GDK a null seat and goes
// on unharmed. A program cannot pass one, so that critical must not make `Gtk.init` throw.
#include <cstring>

#include "core/call-frame.h"

namespace gio {
namespace {

bool IsAboutNullSeat(const char* message) {
  return message && std::strstr(message, "assertion 'GDK_IS_SEAT (seat)' failed");
}

const auto set = extension::is_librarys_own_critical = IsAboutNullSeat;

}  // namespace
}  // namespace gio
