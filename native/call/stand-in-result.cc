#include "call/stand-in-result.h"

namespace gio {
namespace {

GSource* NewSilentSource() {
  static GSourceFuncs none{};
  return g_source_new(&none, sizeof(GSource));
}

template <typename Stream>
Stream* Closed(Stream* stream, gboolean (*close)(Stream*, GCancellable*, GError**)) {
  close(stream, nullptr, nullptr);
  return stream;
}

}  // namespace

void* StandInResult(const Plan& plan) {
  const Param& result = plan.result;
  if (result.nullable || plan.throws) return nullptr;
  if (result.transfer != Transfer::kNone)
    return result.type.gtype == G_TYPE_SOURCE ? NewSilentSource() : nullptr;
  // An IOStream also asks for these while it is disposed of, when its JavaScript object is gone.
  if (result.type.gtype == G_TYPE_INPUT_STREAM) {
    static auto* input = Closed(g_memory_input_stream_new(), g_input_stream_close);
    return input;
  }
  if (result.type.gtype == G_TYPE_OUTPUT_STREAM) {
    static auto* output = Closed(g_memory_output_stream_new_resizable(), g_output_stream_close);
    return output;
  }
  return nullptr;
}

}  // namespace gio
