// A C function pointer that calls a JavaScript function.
#pragma once

#include <atomic>

#include "call/plan.h"

namespace gio {

class Trampoline {
 public:
  // With a plan that has a receiver it is a virtual method, and the instance becomes `this`.
  Trampoline(const Plan& plan, const Napi::Value& function, Param::Scope scope);
  void* code() const { return code_; }

  // Drops the reference that it starts with. Any thread.
  static void Unref(void* trampoline);

 private:
  ~Trampoline();
  static void Enter(ffi_cif* cif, void* result, void** args, void* data);
  // False if the instance has no JavaScript side any more.
  bool Answer(void** args, GIArgument& result);

  const Plan& plan_;
  Reference function_;
  Param::Scope scope_;
  ffi_closure* closure_;
  void* code_ = nullptr;
  // A running call holds a reference, since the function may remove its own callback.
  std::atomic<int> references_{1};
};

}  // namespace gio
