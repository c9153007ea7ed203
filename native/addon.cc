#include "exports.h"

static Napi::Object Init(Napi::Env env, Napi::Object exports) {
  for (const gio::Export& entry : gio::Exports::All()) {
    napi_value function = nullptr;
    if (entry.raw)
      napi_create_function(env, entry.name, NAPI_AUTO_LENGTH, entry.raw, nullptr, &function);
    else
      function = Napi::Function::New(env, entry.function, entry.name);
    exports.Set(entry.name, function);
  }
  return exports;
}

NODE_API_MODULE(node_gio, Init)
