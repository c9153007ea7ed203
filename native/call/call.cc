#include "call/call.h"

#include "convert/convert.h"
#include "core/waiting-call.h"
#include "loop/loop-bridge.h"

namespace gio {

void* Call::FindImplementation() {
  void* function = InheritedImplementation(plan_, receiver());
  // A class handler that does nothing is often left out, and chaining up to it is harmless.
  if (!function && (plan_.output_count || plan_.is_async))
    throw Napi::TypeError::New(Env(),
                               plan_.label + ": there is no inherited implementation to call");
  return function;
}

void Call::Run(void* function) {
  if (!function) function = plan_.address ? plan_.address : FindImplementation();
  if (!function) return;
  if (!plan_.waits.library || (plan_.waits.only_in_callbacks && !InCallbackOfThread()))
    return RunHere(function);
  // node-gtk learns late of a reference that another thread takes, and might let the wrapper and
  // its handlers be collected. One that is taken here first keeps the wrapper for as long as C's.
  std::vector<OwnedObject<void>> objects;
  if (receiver() && plan_.receiver->kind == Kind::kObject)
    objects.emplace_back(g_object_ref(receiver()));
  for (size_t i = 0; i < plan_.params.size(); i++) {
    const Param& param = plan_.params[i];
    if (param.direction == Param::kIn && param.type.kind == Kind::kObject && argument(i).v_pointer)
      objects.emplace_back(g_object_ref(argument(i).v_pointer));
  }
  RunServing(plan_.waits.library, [&] { RunHere(function); });
}

void Call::RunHere(void* function) {
  if (!function) function = plan_.address;
  size_t count = plan_.ffi_types.size();
  if (plan_.throws) values_[count - 1] = PointerArgument(&error_);
  arena_.Commit();
  if (plan_.fits_registers) {
    auto word = [&](size_t index) { return index < count ? values_[index].v_uint64 : 0; };
    using Function = guint64(guint64, guint64, guint64, guint64, guint64, guint64);
    result_.v_uint64 =
        reinterpret_cast<Function*>(function)(word(0), word(1), word(2), word(3), word(4), word(5));
  } else {
    void* pointers[kMaxArguments];
    for (size_t i = 0; i < count; i++) pointers[i] = &values_[i];
    ffi_call(&plan_.cif, FFI_FN(function), &result_, pointers);
  }
}

CallFrame::Outcome Call::Outcome() const {
  if (plan_.is_async) return CallFrame::kPending;
  // With an error, the function has run its course, and the error says more than a critical.
  if (error_) return CallFrame::kSucceeded;
  const Type& type = plan_.result.type;
  if (type.kind == Kind::kBoolean) {
    if (result_.v_boolean) return CallFrame::kSucceeded;
    return plan_.throws ? CallFrame::kFailed : CallFrame::kUnknown;
  }
  if (!type.IsPointer()) return CallFrame::kUnknown;
  if (result_.v_pointer) return CallFrame::kSucceeded;
  bool may_be_null = plan_.result.nullable || type.kind >= Kind::kCArray;
  return may_be_null ? CallFrame::kUnknown : CallFrame::kFailed;
}

void Call::RunChecked(void* function) {
  if (plan_.needs_descriptors) {
    extension::require_descriptors(plan_.label);
    if (plan_.needs_descriptors == Plan::kFirstCall) plan_.needs_descriptors = Plan::kNoCall;
  }
  CallFrame frame(CallFrame::kCall, plan_.harmless_critical);
  Run(function);
  if (frame.HasCriticals() && frame.Failed(Outcome(), function ? function : plan_.address)) {
    // After a failed precondition the outputs may be anything, so they are not even freed.
    g_clear_error(&error_);
    frame.Raise(plan_.label);
  }
  if (plan_.holds_source == Plan::kSourceOfReceiver)
    HoldForSource(static_cast<GSource*>(receiver()));
  if (plan_.holds_source == Plan::kSourceOfResult && result_.v_uint32)
    HoldForSource(g_main_context_find_source_by_id(nullptr, result_.v_uint32));
}

gssize Call::LengthOf(const Type& array) {
  int index = array.length_index;
  if (index < 0) return kUnknownLength;
  const Param& holder = plan_.params[index];
  return IntegerOf(holder.type, holder.direction == Param::kIn ? argument(index) : outputs_[index]);
}

Napi::Value Call::TakeOutput(size_t index) {
  const Param& param = plan_.params[index];
  if (!param.caller_allocates)
    return Consume(param.type, outputs_[index], param.transfer, param.nullable,
                   LengthOf(param.type));
  // We allocated this output: a C array in the arena, and any other container on the heap.
  if (param.type.kind == Kind::kCArray) return ToJs(param.type, argument(index));
  Transfer transfer = param.transfer == Transfer::kNone ? Transfer::kContainer : param.transfer;
  return Consume(param.type, argument(index), transfer, false);
}

Napi::Value Call::TakeError() {
  OwnedError error(std::exchange(error_, nullptr));
  return error ? ErrorToJs(error.get()) : Napi::Value();
}

Napi::Value Call::Finish(bool drop_success) {
  if (error_) throw Napi::Error(runtime.env, TakeError());
  const Param& result = plan_.result;
  napi_value outputs[kMaxArguments + 1];
  size_t count = 0;
  if (plan_.HasResult() && !drop_success) {
    outputs[count++] =
        Consume(result.type, result_, result.transfer, result.nullable, LengthOf(result.type));
    if (plan_.output_count == 1) return {runtime.env, outputs[0]};
  } else {
    Release(result.type, result_, result.transfer, LengthOf(result.type));
  }
  for (size_t i = 0; i < plan_.params.size(); i++)
    if (plan_.params[i].IsOutput()) outputs[count++] = TakeOutput(i);
  if (count < 2) return count ? Napi::Value(runtime.env, outputs[0]) : Env().Undefined();
  Napi::Array tuple = Napi::Array::New(Env(), count);
  for (uint32_t i = 0; i < count; i++) tuple.Set(i, outputs[i]);
  return tuple;
}

}  // namespace gio
