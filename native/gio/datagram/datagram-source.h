// Sources that call back as g_datagram_based_create_source() promises.
#pragma once

#include "core/glib-owners.h"

namespace gio {

struct DatagramSource : GSource {
  GDatagramBased* socket;
  GIOCondition condition;

  // `funcs` uses the two functions below; `size` is that of the derived struct.
  static DatagramSource* New(GSourceFuncs* funcs, size_t size, GDatagramBased* socket,
                             GIOCondition condition);
  static gboolean Dispatch(GSource* source, GSourceFunc callback, gpointer data);
  static void Finalize(GSource* source);

  // Makes this source ready whenever the other is.
  void Follow(GSource* trigger);
};

}  // namespace gio
