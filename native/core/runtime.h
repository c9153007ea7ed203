// The addon's link to JavaScript: the one environment, and what lib/ lends to it.
#pragma once

#include <napi.h>

#include <string>

#include "core/glib-owners.h"

namespace gio {

// Functions of lib/seam/addon.ts's `Hooks`, in the order of kHookNames.
enum class Hook {
  kLocate,
  kConvertValue,
  kWrapPointer,
  kRevoke,
  kGTypeOf,
  kEntriesOf,
  kMakeError,
  kReadError,
  kMakeMisuse,
  kReport,
  kRunTicks,
  kAdoptInstance,
  kMeetClass,
  kConstructInstance,
  kCount
};

// Numbers that lib/ passes in shared memory, which costs far less than passing arguments.
struct Exchange {
  double plan;
  double address;
  double gtype;
};

struct Runtime {
  napi_env env;
  Exchange* exchange;
  GThread* thread;
  // A GObject.Value of node-gtk's, and the memory behind it.
  napi_ref value_wrapper;
  GValue* value;
  napi_ref hooks[static_cast<int>(Hook::kCount)];
  // Node is shutting down, and JavaScript can no longer be called.
  bool closed;
  // JavaScript ran, so libuv may have new work.
  bool js_ran;
};

extern Runtime runtime;

// (exchange, value, valueAddress, hooks)
void StartRuntime(const Napi::CallbackInfo& info);
// Node turns its loop again while it shuts down, so each libuv callback must ask this first.
bool JsHasEnded();

inline Napi::Env Env() { return runtime.env; }
inline bool OnJsThread() { return g_thread_self() == runtime.thread; }

Napi::Value Dereference(napi_ref reference);
Napi::Value CallHook(Hook hook, std::initializer_list<napi_value> args = {});

inline int IntOf(const Napi::Value& number) { return number.As<Napi::Number>().Int32Value(); }

// Addresses and GTypes are doubles in lib/: both fit in 53 bits.
inline Napi::Value AddressToJs(guintptr address) { return Napi::Number::New(Env(), address); }
template <typename T = GType>
T AddressFromJs(double address) {
  return T(static_cast<guintptr>(address));
}
template <typename T = GType>
T AddressFromJs(const Napi::Value& address) {
  return AddressFromJs<T>(address.As<Napi::Number>().DoubleValue());
}

// Holds a JavaScript value. It may be dropped on any thread.
class Reference {
 public:
  enum Strength { kWeak, kStrong };
  explicit Reference(napi_value value, Strength strength = kStrong);
  Reference(const Reference&) = delete;
  ~Reference();
  // Empty once a weakly held value has been collected.
  Napi::Value Get() const { return Dereference(reference_); }
  void Call(std::initializer_list<napi_value> args = {}) const {
    Get().As<Napi::Function>().Call(args);
  }

 private:
  napi_ref reference_ = nullptr;
};

// Thrown by conversions for a wrong value; whoever knows what the value was for calls Raise.
struct Misuse {
  enum Kind { kType, kRange } kind;
  std::string expected;
  napi_value given;
  // Where in a container the value is: "[1].volume".
  std::string path = {};

  // Throws "<subject><path> must be <expected>; got <given>" as a TypeError or RangeError.
  [[noreturn]] void Raise(const std::string& subject) const;
};

}  // namespace gio
