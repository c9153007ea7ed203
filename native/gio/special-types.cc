// The types of Gio that conversions and callbacks must treat specially.
#include "call/callback.h"
#include "convert/convert.h"
#include "gio/io-vectors.h"

namespace gio {
namespace {

template <typename Stream>
GIArgument Closed(Stream* stream, gboolean (*close)(Stream*, GCancellable*, GError**)) {
  close(stream, nullptr, nullptr);
  return PointerArgument(stream);
}

GIArgument FailureResult(GType gtype) {
  // An IOStream also asks for these while it is disposed of, when its JavaScript object is gone.
  if (gtype == G_TYPE_INPUT_STREAM) {
    static auto input = Closed(g_memory_input_stream_new(), g_input_stream_close);
    return input;
  }
  if (gtype == G_TYPE_OUTPUT_STREAM) {
    static auto output = Closed(g_memory_output_stream_new_resizable(), g_output_stream_close);
    return output;
  }
  // Zero would say that the certificate is good.
  return IntegerArgument(gtype == G_TYPE_TLS_CERTIFICATE_FLAGS ? G_TLS_CERTIFICATE_GENERIC_ERROR
                                                               : 0);
}

void StoreInput(const Napi::Value& value, void* element, Arena&) {
  *static_cast<GInputVector*>(element) = InputVectorOf(value);
}

void StoreOutput(const Napi::Value& value, void* element, Arena& arena) {
  *static_cast<GOutputVector*>(element) = OutputVectorOf(value, arena);
}

Napi::Value VectorToJs(const void* element) {
  auto* vector = static_cast<const GOutputVector*>(element);
  return CopyToBuffer(vector->buffer, vector->size);
}

const ElementConverter* ConverterOf(const Type& record) {
  static const ElementConverter input{StoreInput, VectorToJs}, output{StoreOutput, VectorToJs};
  if (record.name == "Gio.InputVector") return &input;
  return record.name == "Gio.OutputVector" ? &output : nullptr;
}

const auto set_result = extension::failure_result = FailureResult;
const auto set_converter = extension::converter_of = ConverterOf;

}  // namespace
}  // namespace gio
