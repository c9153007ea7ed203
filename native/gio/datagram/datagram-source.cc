#include "gio/datagram/datagram-source.h"

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// For what a JavaScript class returns from virtual_createSource: any source, of any callback type.
Napi::Value NewDatagramSource(const Napi::CallbackInfo& info) {
  static GSourceFuncs funcs{nullptr, nullptr, DatagramSource::Dispatch, DatagramSource::Finalize,
                            nullptr, nullptr};
  auto condition = GIOCondition(IntOf(info[1]));
  DatagramSource* source = DatagramSource::New(&funcs, sizeof(DatagramSource),
                                               G_DATAGRAM_BASED(PointerOf(info[0])), condition);
  OwnedSource owned(source);
  source->Follow(PointerOf<GSource>(info[2]));
  return WrapBoxed(G_TYPE_SOURCE, source);
}

const Exports exports{{"newDatagramSource", NewDatagramSource}};

}  // namespace

DatagramSource* DatagramSource::New(GSourceFuncs* funcs, size_t size, GDatagramBased* socket,
                                    GIOCondition condition) {
  auto* source = static_cast<DatagramSource*>(g_source_new(funcs, size));
  source->socket = G_DATAGRAM_BASED(g_object_ref(socket));
  source->condition = condition;
  return source;
}

gboolean DatagramSource::Dispatch(GSource* source, GSourceFunc callback, gpointer data) {
  auto* self = static_cast<DatagramSource*>(source);
  auto function = reinterpret_cast<GDatagramBasedSourceFunc>(G_CALLBACK(callback));
  return function && function(self->socket, self->condition, data);
}

void DatagramSource::Finalize(GSource* source) {
  g_object_unref(static_cast<DatagramSource*>(source)->socket);
}

void DatagramSource::Follow(GSource* trigger) {
  g_source_set_callback(
      trigger, [](gpointer) -> gboolean { return G_SOURCE_CONTINUE; }, nullptr, nullptr);
  g_source_add_child_source(this, trigger);
}

}  // namespace gio
