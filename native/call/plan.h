// All that is needed to make or answer one kind of call, worked out once from the model.
#pragma once

#include <ffi.h>

#include <optional>

#include "convert/type.h"

namespace gio {

// With the receiver and the GError.
constexpr size_t kMaxArguments = 24;

struct Plan;

struct Param {
  enum Direction { kIn, kOut, kInOut } direction = kIn;
  enum Role { kValue, kBuffer, kCallback, kReady, kLength, kUserData, kDestroy } role = kValue;
  enum Scope { kCall, kAsync, kNotified, kForever } scope = kCall;
  std::string name;
  Type type;
  Transfer transfer = Transfer::kNone;
  bool nullable = false, optional = false, caller_allocates = false;
  // Its place among the JavaScript parameters, or -1.
  int input = -1;
  // Places among the C arguments, or -1.
  int closure = -1, destroy = -1, length_of = -1;
  // The length of that text is in characters, not in bytes.
  bool counts_characters = false;
  // Null if the callback's type is not supported.
  const Plan* callback = nullptr;

  bool IsOutput() const { return direction != kIn && role == kValue; }
};

// Plans are never freed: C may hold callbacks that were made from them.
struct Plan {
  std::string label;
  std::optional<Type> receiver;
  std::vector<Param> params;
  Param result;
  size_t input_count = 0, output_count = 0;
  bool consumes_receiver = false, throws = false, skips_result = false;
  const char* harmless_critical = nullptr;
  bool lends_buffers = false;
  enum { kNoKeeper, kResultKeeps, kReceiverKeeps } keeps_inputs = kNoKeeper;
  enum { kNoSource, kSourceOfResult, kSourceOfReceiver } holds_source = kNoSource;
  // Which calls are refused while the process is short of file descriptors.
  mutable enum { kNoCall, kFirstCall, kEveryCall } needs_descriptors = kNoCall;
  // What an operation does that an abort cannot undo.
  enum { kNoEffect, kChange, kClose } effect = kNoEffect;

  // See `Waits` in lib/model/waits.ts. The strings are interned, or null.
  struct {
    const char *library = nullptr, *in_order = nullptr;
    bool only_in_callbacks = false;
    int timeout = -1, timed_out = 0;
  } waits;

  // The C function, or else its place in the vtable of a class or interface.
  void* address = nullptr;
  size_t vtable_offset = 0;

  const Plan* finish = nullptr;
  // As a finish function, it leaves its success boolean out of the Promise's value.
  bool drops_success = false;
  // As a callback, it returns a pointer whose ownership does not pass to C.
  bool lends_outputs = false;
  bool is_async = false;

  std::vector<ffi_type*> ffi_types;
  mutable ffi_cif cif;
  // Every argument and the result fit integer registers, so the call bypasses libffi. The benchmark
  // row `call` takes 0.119 µs this way, and 0.156 µs (+31%) through libffi.
  bool fits_registers = false;

  bool HasResult() const { return result.type.kind != Kind::kVoid && !skips_result; }
};

const Plan& PlanById(double id);
inline const Plan& PlanById(const Napi::Value& id) {
  return PlanById(id.As<Napi::Number>().DoubleValue());
}

// The plan for a closure or a signal that only GTypes describe. The first type is the result's.
const Plan& PlanForValues(const std::string& label, const std::vector<GType>& types);

// Where a virtual method lies for instances of `gtype`; null if the type lacks the interface.
void** VtableSlot(const Plan& plan, GType gtype);
// The implementation that an instance has from its nearest ancestor written in C, if any.
void* InheritedImplementation(const Plan& plan, void* instance);

namespace extension {
// Whether node-gtk's registerClass made the type. Such a class chains up through us too.
inline bool (*is_node_gtk_type)(GType gtype);
}  // namespace extension

}  // namespace gio
