#include "core/exports.h"
#include "core/native-call.h"
#include "loop/loop-bridge.h"

static Napi::Value Start(const Napi::CallbackInfo& info) {
  gio::StartRuntime(info);
  gio::StartLoopBridge();
  return {};
}

static const gio::Exports start{{"start", Start}};

// Turns a Misuse that the function did not catch into a JavaScript error.
static Napi::Value CallExport(const Napi::CallbackInfo& info) {
  const auto* entry = static_cast<const gio::Export*>(info.Data());
  gio::NativeCall call(static_cast<napi_callback_info>(info));
  try {
    return entry->function(info);
  } catch (const gio::Misuse& misuse) {
    misuse.Raise("A value");
  }
}

static Napi::Object Init(Napi::Env env, Napi::Object exports) {
  for (gio::Export& entry : gio::Exports::All()) {
    napi_value function = nullptr;
    if (entry.raw)
      napi_create_function(env, entry.name, NAPI_AUTO_LENGTH, entry.raw, nullptr, &function);
    else
      function = Napi::Function::New<CallExport>(env, entry.name, &entry);
    exports.Set(entry.name, function);
  }
  return exports;
}

NODE_API_MODULE(node_gio, Init)
