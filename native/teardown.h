// node-gtk releases each collected object from an idle source, which a busy loop never gets to.
#pragma once

#include <glib.h>

namespace gio {

// Call while the loop is busy. Now and then it puts node-gtk's idles ahead of all other sources.
void HurryTeardown(GMainContext* context);

}  // namespace gio
