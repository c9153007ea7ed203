#include "convert/bytes.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>

#include "convert/text.h"
#include "loop/loop-bridge.h"

namespace gio {
namespace {

// Below this, copying costs less than a finalizer.
constexpr size_t kLeastToHandOver = 16 << 10;
// Beyond this, bytes are copied: Node frees an external buffer only between turns of the loop.
constexpr size_t kMostToHandOverInATurn = 16 << 20;

constexpr size_t kLeastToMap = 1 << 20;

bool MayHandOver(size_t size) {
  static size_t in_this_turn = 0;
  if (size < kLeastToHandOver || in_this_turn > kMostToHandOverInATurn) return false;
  if (!in_this_turn) AtNextTurn([] { in_this_turn = 0; });
  in_this_turn += size;
  return true;
}

// Maps all pages at once, to save a page fault for each. Older kernels refuse, which is harmless.
void MapPages([[maybe_unused]] void* block, [[maybe_unused]] size_t size) {
#ifdef MADV_POPULATE_WRITE
  size_t offset = reinterpret_cast<guintptr>(block) % getpagesize();
  madvise(static_cast<char*>(block) - offset, offset + size, MADV_POPULATE_WRITE);
#endif
}

}  // namespace

std::optional<ByteView> ViewOfArray(const Napi::Value& value) {
  static guint8 nothing;
  napi_typedarray_type type;
  size_t size;
  void* data;
  if (napi_get_typedarray_info(runtime.env, value, &type, &size, &data, nullptr, nullptr) !=
          napi_ok ||
      type != napi_uint8_array)
    return std::nullopt;
  return ByteView{size ? static_cast<guint8*>(data) : &nothing, size};
}

ByteView ViewOfBytes(const Napi::Value& value, Arena& arena) {
  if (auto view = ViewOfArray(value)) return *view;
  if (!value.IsString()) throw Misuse{Misuse::kType, "a Uint8Array or a string", value};
  std::string_view text = EncodeString(value, arena, Transfer::kNone);
  return {reinterpret_cast<guint8*>(const_cast<char*>(text.data())), text.size()};
}

guint8* CopyBytes(ByteView bytes, Arena& arena, Transfer transfer) {
  return static_cast<guint8*>(
      memcpy(arena.Allocate(bytes.size + 1, transfer), bytes.data, bytes.size));
}

Napi::Value CopyToBuffer(const void* data, size_t size) {
  if (size < kLeastToMap)
    return Napi::Buffer<char>::Copy(Env(), size ? static_cast<const char*>(data) : "", size);
  auto buffer = Napi::Buffer<char>::New(Env(), size);
  MapPages(buffer.Data(), size);
  memcpy(buffer.Data(), data, size);
  return buffer;
}

Napi::Value ExternalBuffer(void* data, size_t size, napi_finalize release) {
  // V8 counts the block as external memory. Node releases it even if it refuses the size.
  napi_value buffer;
  if (napi_create_external_buffer(runtime.env, size, data, release, GSIZE_TO_POINTER(size),
                                  &buffer) != napi_ok)
    throw Napi::Error::New(Env());
  return {runtime.env, buffer};
}

Napi::Value MoveToBuffer(void* data, size_t size) {
  OwnedMemory<void> owned(data);
  if (!MayHandOver(size)) return CopyToBuffer(data, size);
  return ExternalBuffer(owned.release(), size, [](napi_env, void* block, void*) { g_free(block); });
}

// The array may have been detached or shrunk meanwhile.
void Mirror::CopyToArray() const {
  if (auto view = ViewOfArray(array_.Get()))
    std::copy_n(memory_.data, std::min(view->size, memory_.size), view->data);
}

void Mirror::CopyToMemory() const {
  if (auto view = ViewOfArray(array_.Get()))
    std::copy_n(view->data, std::min(view->size, memory_.size), memory_.data);
}

}  // namespace gio
