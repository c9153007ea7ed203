// Buffers over C's own memory. lib/seam/views.ts decides for how long they work.
#include "core/exports.h"
#include "core/runtime.h"

namespace gio {
namespace {

// (address, size, holder). The holder lives for as long as any ArrayBuffer has the memory.
Napi::Value ViewMemory(const Napi::CallbackInfo& info) {
  auto release = [](napi_env, void*, void* holder) { Delete<Reference>(holder); };
  napi_value buffer;
  // Node releases the holder even if it refuses the size.
  if (napi_create_external_buffer(runtime.env, AddressFromJs<size_t>(info[1]),
                                  AddressFromJs<void*>(info[0]), release, new Reference(info[2]),
                                  &buffer) != napi_ok)
    throw Napi::Error::New(Env());
  return {runtime.env, buffer};
}

// False if the ArrayBuffer had lost its memory already.
Napi::Value Detach(const Napi::CallbackInfo& info) {
  auto buffer = info[0].As<Napi::ArrayBuffer>();
  return Napi::Boolean::New(
      Env(), !buffer.IsDetached() && napi_detach_arraybuffer(runtime.env, buffer) == napi_ok);
}

const Exports exports{{"viewMemory", ViewMemory}, {"detach", Detach}};

}  // namespace
}  // namespace gio
