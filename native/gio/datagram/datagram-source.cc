#include "gio/datagram/datagram-source.h"

#include "convert/wrappers.h"
#include "core/exports.h"

namespace gio {
namespace {

// For what a JavaScript class returns from virtual_createSource: any source, of any callback type.
Napi::Value NewDatagramSource(const Napi::CallbackInfo& info) {
  static GSourceFuncs funcs{nullptr, nullptr, DatagramSource::Dispatch, DatagramSource::Finalize,
                            nullptr, nullptr};
  auto condition = GIOCondition(info[1].As<Napi::Number>().Int32Value());
  DatagramSource* source = DatagramSource::New(
      &funcs, sizeof(DatagramSource), G_DATAGRAM_BASED(Locate(info[0]).address), condition);
  OwnedSource owned(source);
  source->Follow(static_cast<GSource*>(Locate(info[2]).address));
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
