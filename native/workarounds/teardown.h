// node-gtk releases each collected object from an idle source, which a busy loop never gets to.
#pragma once

#include <glib.h>

namespace gio {

// Now and then, puts node-gtk's idles ahead of all other sources. Call it just before an iteration
// of our own, since a program that iterates once expects its ready source to run.
void HurryTeardown(GMainContext* context);

}  // namespace gio
