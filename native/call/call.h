// The one invoker: a call from JavaScript into C.
#pragma once

#include "call/plan.h"
#include "convert/bytes.h"
#include "core/call-frame.h"
#include "core/native-call.h"

namespace gio {

// The JavaScript arguments of a native function, padded with undefined.
struct Inputs {
  Inputs(napi_callback_info info, size_t count);
  Napi::Value operator[](size_t index) const { return {runtime.env, values[index]}; }

  napi_value self;
  napi_value values[kMaxArguments];
};

class Call {
 public:
  Call(const Plan& plan, Arena& arena) : plan_(plan), arena_(arena) {}
  Call(const Call&) = delete;

  // Checks the receiver that lib/ put in the exchange. Call it before conversions overwrite that.
  void LoadReceiver(napi_callback_info info);
  void SetReceiver(void* receiver) { values_[0] = PointerArgument(receiver); }
  // Checks and converts all inputs except a ready callback, and makes room for the outputs.
  void LoadInputs(const Inputs& inputs);
  // Both of the above.
  void LoadAll(napi_callback_info info) {
    LoadReceiver(info);
    if (!plan_.params.empty()) LoadInputs(Inputs(info, plan_.input_count));
  }
  void PrepareOutputs();

  // Calls the plan's function or virtual method, or else `function`.
  void Run(void* function = nullptr);
  // Run, on this thread even if the function waits for others.
  void RunHere(void* function = nullptr);
  // Run, in a frame of its own. Throws if a precondition failed.
  void RunChecked(void* function = nullptr);
  // Throws the GError, or gives the outputs.
  Napi::Value Finish(bool drop_success = false);
  // The error as a value, for a Promise to reject with; empty if there is none.
  Napi::Value TakeError();

  void* receiver() const { return plan_.receiver ? values_[0].v_pointer : nullptr; }
  GIArgument& argument(size_t index) { return values_[index + plan_.receiver.has_value()]; }
  GIArgument& result() { return result_; }
  // The Uint8Arrays that C fills only after the call has returned.
  const std::vector<Mirror*>& mirrors() const { return mirrors_; }

 private:
  void LoadInput(size_t index, const Napi::Value& value);
  void LoadBuffer(size_t index, const Napi::Value& value);
  void LoadCallback(size_t index, const Napi::Value& value);
  void SetLength(const Type& array, gssize length, const Napi::Value& value);
  void LoadTextLength(size_t index, const Napi::Value& value);
  void* AllocateOutput(const Type& type);
  gssize LengthOf(const Type& array);
  Napi::Value TakeOutput(size_t index);
  void* FindImplementation();
  CallFrame::Outcome Outcome() const;

  const Plan& plan_;
  Arena& arena_;
  GIArgument values_[kMaxArguments];
  // What the arguments that are not `in` point to.
  GIArgument outputs_[kMaxArguments];
  GIArgument result_ = {};
  GError* error_ = nullptr;
  guint32 lengths_set_ = 0;
  std::vector<Mirror*> mirrors_;
};

// What the function in the ready-callback slot is called with.
enum class Ending {
  // (source, result), as in C.
  kCallBack,
  // (error) or (undefined, outputs) of the finish function, so the result is never wrapped.
  kFinish
};

// Starts an async operation. Keeps the inputs and the process alive until the ready callback has
// run.
napi_value StartOperation(const Plan& plan, napi_callback_info info, Ending ending);

namespace extension {
// Throws if the cancellable among an operation's arguments is cancelled.
inline void (*throw_if_aborted)(const Plan& plan, Call& call);
// Makes the call that starts an operation with an effect, so that a late abort loses no result.
inline void (*start_with_effect)(const Plan& plan, Call& call);
}  // namespace extension

// Lets a native function without node-addon-api's wrapper throw.
template <napi_value (*Function)(napi_callback_info)>
napi_value Throwing(napi_env, napi_callback_info info) {
  NativeCall call(info);
  try {
    return Function(info);
  } catch (const Napi::Error& error) {
    error.ThrowAsJavaScriptException();
    return nullptr;
  }
}

namespace extension {
// Throws unless a few file descriptors are free.
inline void (*require_descriptors)(const std::string& label);
}  // namespace extension

}  // namespace gio
