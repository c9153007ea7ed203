#include "exports.h"

static Napi::Object Init(Napi::Env env, Napi::Object exports) {
  for (const gio::Export& entry : gio::Exports::All())
    exports.Set(entry.name, Napi::Function::New(env, entry.function, entry.name));
  return exports;
}

NODE_API_MODULE(node_gio, Init)
