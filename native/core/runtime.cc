#include "core/runtime.h"

#include <uv.h>

#include "core/call-frame.h"
#include "core/exports.h"

namespace gio {

Runtime runtime;

namespace {

const char* const kHookNames[] = {"locate",     "convertValue",     "wrapPointer", "revoke",
                                  "gtypeOf",    "entriesOf",        "makeError",   "readError",
                                  "makeMisuse", "report",           "runTicks",    "adoptInstance",
                                  "meetClass",  "constructInstance"};
static_assert(G_N_ELEMENTS(kHookNames) == static_cast<int>(Hook::kCount));

napi_ref KeepForever(napi_value value) {
  napi_ref reference = nullptr;
  napi_create_reference(runtime.env, value, 1, &reference);
  return reference;
}

// Each Worker has a loop of its own.
Napi::Value IsMainThread(const Napi::CallbackInfo& info) {
  uv_loop_t* loop = nullptr;
  napi_get_uv_event_loop(info.Env(), &loop);
  return Napi::Boolean::New(info.Env(), loop == uv_default_loop());
}

const Exports exports{{"isMainThread", IsMainThread}};

}  // namespace

void StartRuntime(const Napi::CallbackInfo& info) {
  if (runtime.env)
    throw Napi::Error::New(info.Env(), "node-gio cannot be loaded twice in one process");
  runtime.env = info.Env();
  runtime.thread = g_thread_self();
  KeepForever(info[0]);
  runtime.exchange = reinterpret_cast<Exchange*>(info[0].As<Napi::Float64Array>().Data());
  runtime.value_wrapper = KeepForever(info[1]);
  runtime.value = AddressFromJs<GValue*>(info[2]);
  for (size_t i = 0; i < G_N_ELEMENTS(kHookNames); i++)
    runtime.hooks[i] = KeepForever(info[3].As<Napi::Object>().Get(kHookNames[i]));
  napi_add_env_cleanup_hook(
      runtime.env, [](void*) { runtime.closed = true; }, nullptr);
  CallFrame::WatchCriticals();
}

bool JsHasEnded() {
  if (runtime.closed) return true;
  Napi::HandleScope scope(Env());
  // Node-API has no query for this. It refuses any call that might run JavaScript, such as this
  // one.
  bool result;
  napi_status status = napi_strict_equals(runtime.env, Env().Null(), Env().Null(), &result);
  return runtime.closed = status != napi_ok && !Env().IsExceptionPending();
}

Napi::Value Dereference(napi_ref reference) {
  napi_value value = nullptr;
  napi_get_reference_value(runtime.env, reference, &value);
  return {runtime.env, value};
}

Napi::Value CallHook(Hook hook, std::initializer_list<napi_value> args) {
  return Dereference(runtime.hooks[static_cast<int>(hook)]).As<Napi::Function>().Call(args);
}

Reference::Reference(napi_value value, Strength strength) {
  napi_create_reference(runtime.env, value, strength, &reference_);
}

Reference::~Reference() {
  GSourceFunc drop = [](gpointer reference) {
    if (!runtime.closed) napi_delete_reference(runtime.env, static_cast<napi_ref>(reference));
    return gboolean(G_SOURCE_REMOVE);
  };
  if (OnJsThread())
    drop(reference_);
  else
    g_idle_add_full(G_PRIORITY_DEFAULT, drop, reference_, nullptr);
}

void Misuse::Raise(const std::string& subject) const {
  Napi::Env env = Env();
  throw Napi::Error(env, CallHook(Hook::kMakeMisuse, {Napi::Boolean::New(env, kind == kRange),
                                                      Napi::String::New(env, subject + path),
                                                      Napi::String::New(env, expected), given}));
}

}  // namespace gio
