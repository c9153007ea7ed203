#include <cstring>

#include "call/call.h"
#include "call/trampoline.h"
#include "convert/convert.h"
#include "convert/native-memory.h"
#include "convert/wrappers.h"

namespace gio {
namespace {

bool IsMinusOne(const Napi::Value& value) {
  bool fits = false;
  if (value.IsBigInt()) return value.As<Napi::BigInt>().Int64Value(&fits) == -1 && fits;
  return value.IsNumber() && value.As<Napi::Number>().DoubleValue() == -1;
}

}  // namespace

Inputs::Inputs(napi_callback_info info, size_t count) {
  napi_get_cb_info(runtime.env, info, &count, values, &self, nullptr);
}

void Call::LoadReceiver(napi_callback_info info) {
  if (!plan_.receiver) return;
  const Type& type = *plan_.receiver;
  Located found = Exchanged();
  if (!found.Is(type.gtype))
    Misuse{Misuse::kType, WithArticle(type.name), Inputs(info, 0).self}.Raise(plan_.label +
                                                                              ": this");
  SetReceiver(found.address);
  if (plan_.consumes_receiver)
    values_[0] = ToC(type, {runtime.env, Inputs(info, 0).self}, Transfer::kFull, false, arena_);
  else if (arena_.span() != Arena::kCall && plan_.keeps_inputs != Plan::kReceiverKeeps)
    KeepWrapper(type, Inputs(info, 0).self, arena_);
}

void Call::PrepareOutputs() {
  for (size_t i = 0; i < plan_.params.size(); i++) {
    const Param& param = plan_.params[i];
    outputs_[i] = IntegerArgument(0);
    argument(i) = PointerArgument(param.direction == Param::kIn ? nullptr : &outputs_[i]);
    if (param.caller_allocates && param.role == Param::kValue)
      argument(i) = PointerArgument(AllocateOutput(param.type));
  }
}

void* Call::AllocateOutput(const Type& type) {
  switch (type.kind) {
    case Kind::kCArray: return arena_.Allocate(type.fixed_size * type.element->StorageSize());
    case Kind::kPtrArray: return g_ptr_array_new();
    case Kind::kByteArray: return g_byte_array_new();
    case Kind::kGArray: return g_array_new(TRUE, TRUE, type.element->StorageSize());
    default: return arena_.Allocate(type.size);
  }
}

void Call::LoadInputs(const Inputs& inputs) {
  PrepareOutputs();
  size_t index = 0, count = plan_.params.size();
  bool has_lengths = false;
  try {
    for (; index < count; index++) {
      const Param& param = plan_.params[index];
      if (param.length_of >= 0)
        has_lengths = true;
      else if (param.input >= 0)
        LoadInput(index, inputs[param.input]);
    }
    // These come last, since a length may precede its text.
    for (index = 0; has_lengths && index < count; index++) {
      const Param& param = plan_.params[index];
      if (param.length_of >= 0) LoadTextLength(index, inputs[param.input]);
    }
  } catch (const Misuse& misuse) {
    misuse.Raise(plan_.label + ": argument \"" + plan_.params[index].name + '"');
  }
}

void Call::LoadInput(size_t index, const Napi::Value& value) {
  const Param& param = plan_.params[index];
  switch (param.role) {
    case Param::kBuffer: return LoadBuffer(index, value);
    case Param::kCallback: return LoadCallback(index, value);
    case Param::kReady:
      if (!value.IsFunction() && !value.IsNull() && !value.IsUndefined())
        throw Misuse{Misuse::kType, "a function", value};
      return;
    default: break;
  }
  // Here the only optional number is an I/O priority, whose default is the zero that is already
  // there.
  if (param.optional && !param.type.IsPointer() && value.IsUndefined()) return;
  gssize length = 0;
  (param.direction == Param::kIn ? argument(index) : outputs_[index]) =
      ToC(param.type, value, param.transfer, param.nullable, arena_, &length);
  SetLength(param.type, length, value);
  if (param.destroy >= 0 && param.type.IsByteArray())
    argument(param.destroy) = PointerArgument(reinterpret_cast<void*>(g_free));
}

void Call::LoadBuffer(size_t index, const Napi::Value& value) {
  const Type& type = plan_.params[index].type;
  std::optional<ByteView> view = ViewOfArray(value);
  if (!view) throw Misuse{Misuse::kType, "a Uint8Array to fill", value};
  if (type.fixed_size >= 0 && view->size < static_cast<size_t>(type.fixed_size))
    throw Misuse{Misuse::kRange, "at least " + std::to_string(type.fixed_size) + " bytes long",
                 value};
  if (plan_.lends_buffers) {
    arena_.Keep(value);
  } else if (arena_.span() != Arena::kCall) {
    // C fills a copy, since the program may detach the array before the operation ends.
    view->data = CopyBytes(*view, arena_, Transfer::kNone);
    mirrors_.push_back(arena_.Track<Delete<Mirror>>(new Mirror(value, *view)));
  }
  argument(index) = PointerArgument(view->data);
  SetLength(type, view->size, value);
}

void Call::LoadCallback(size_t index, const Napi::Value& value) {
  const Param& param = plan_.params[index];
  if (param.nullable && (value.IsNull() || value.IsUndefined())) return;
  if (!param.callback)
    throw Misuse{Misuse::kType, "null (a callback of this type is not supported)", value};
  if (!value.IsFunction()) throw Misuse{Misuse::kType, "a function", value};
  // A callback that outlives the call is freed by C's destroy notifier, or after its only call.
  Transfer transfer = param.scope == Param::kCall ? Transfer::kNone : Transfer::kFull;
  Trampoline* trampoline = arena_.Track<Trampoline::Unref>(
      new Trampoline(*param.callback, value, param.scope), transfer);
  argument(index) = PointerArgument(trampoline->code());
  if (param.closure >= 0) argument(param.closure) = PointerArgument(trampoline);
  // Without user data, the notifier cannot tell which callback has ended, so it is never freed.
  GDestroyNotify notifier = param.closure >= 0 ? Trampoline::Unref : +[](gpointer) {};
  if (param.destroy >= 0)
    argument(param.destroy) = PointerArgument(reinterpret_cast<void*>(notifier));
}

void Call::SetLength(const Type& array, gssize length, const Napi::Value& value) {
  if (array.length_index < 0) return;
  const Param& holder = plan_.params[array.length_index];
  GIArgument& slot =
      holder.direction == Param::kIn ? argument(array.length_index) : outputs_[array.length_index];
  guint32 bit = 1u << array.length_index;
  if (lengths_set_ & bit) {
    // Two arrays share a length; one that is left out does not count.
    if (value.IsNull() || value.IsUndefined()) return;
    if (slot.v_int64 != length)
      throw Misuse{Misuse::kRange, "as long as the array before it", value};
  }
  if (!value.IsNull() && !value.IsUndefined()) lengths_set_ |= bit;
  slot = IntegerArgument(length);
  if (IntegerOf(holder.type, slot) != length)
    throw Misuse{Misuse::kRange, "shorter, for C to count it", value};
}

void Call::LoadTextLength(size_t index, const Napi::Value& value) {
  const Param& param = plan_.params[index];
  const char* text = argument(param.length_of).v_string;
  gint64 size = !text ? 0 : param.counts_characters ? g_utf8_strlen(text, -1) : strlen(text);
  bool whole = value.IsUndefined() ? param.optional : IsMinusOne(value);
  gint64 count = whole ? -1 : IntegerOf(param.type, ScalarToC(param.type, value));
  if (count < -1 || count > size)
    throw Misuse{Misuse::kRange,
                 "at most " + std::to_string(size) + ", the string's length in " +
                     (param.counts_characters ? "characters" : "bytes"),
                 value};
  // Only a gssize is sure to take -1 for the whole text.
  if (count == -1 && param.type.kind != Kind::kInt64) count = size;
  argument(index) = IntegerArgument(count);
  if (IntegerOf(param.type, argument(index)) != count)
    throw Misuse{Misuse::kRange, "given, for a text that is too long for C to count", value};
  // GLib's UTF-8 functions read a character whole, wherever they were told to stop.
  bool is_text = !param.counts_characters && plan_.params[param.length_of].type.kind == Kind::kUtf8;
  if (is_text && count > 0 && (text[count] & 0xC0) == 0x80)
    throw Misuse{Misuse::kRange, "a number of UTF-8 bytes that ends between characters, or -1",
                 value};
}

}  // namespace gio
