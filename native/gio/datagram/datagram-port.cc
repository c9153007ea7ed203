// Shares a UDP socket among DTLS peers, since Gio has no DTLS listener. libuv watches the socket:
// GLib's loop would cost a poll of every descriptor for each datagram.
#include <sys/socket.h>

#include <array>
#include <map>

#include "convert/wrappers.h"
#include "core/exports.h"
#include "core/js-thread.h"
#include "gio/datagram/datagram-peer.h"
#include "loop/loop-bridge.h"

namespace gio {
namespace {

// The layout of DTLS records and handshake messages (RFC 6347, 4.1 and 4.2.2).
constexpr size_t kRecordHeader = 13;
constexpr size_t kSequenceOffset = 5;
constexpr size_t kRandomOffset = kRecordHeader + 12 + 2;
constexpr size_t kRandomSize = 32;
constexpr size_t kLargestDatagram = kRecordHeader + (16 << 10) + 2048;
constexpr size_t kBatchSize = 32;
constexpr int kWantedReceiveBuffer = 4 << 20;

size_t FirstRecordSize(std::string_view datagram) {
  return kRecordHeader + (guint8(datagram[11]) << 8 | guint8(datagram[12]));
}

bool IsRecord(std::string_view datagram) {
  if (datagram.size() <= kRecordHeader || datagram[1] != '\xfe') return false;
  size_t size = FirstRecordSize(datagram);
  return datagram[0] >= 20 && datagram[0] <= 23 && size > kRecordHeader && size <= datagram.size();
}

bool IsInClear(std::string_view record) { return !record[3] && !record[4]; }

bool IsFatalAlertInClear(std::string_view record) {
  return record[0] == 21 && IsInClear(record) && record[kRecordHeader] == 2;
}

// Empty unless the record holds the start of a ClientHello.
std::string_view ClientRandomOf(std::string_view record) {
  bool is_hello = record.size() >= kRandomOffset + kRandomSize && record[0] == 22 &&
                  IsInClear(record) && record[kRecordHeader] == 1 &&
                  record.substr(kRecordHeader + 6, 3) == std::string_view("\0\0\0", 3);
  return is_hello ? record.substr(kRandomOffset, kRandomSize) : std::string_view();
}

struct Inbox {
  std::array<mmsghdr, kBatchSize> headers;
  std::array<iovec, kBatchSize> vectors;
  std::array<ReturnPath, kBatchSize> paths;
  char data[kBatchSize][kLargestDatagram];

  // How many headers the last call overwrote, which have to be set up again.
  int used = kBatchSize;

  int Fill(int fd) {
    for (int i = 0; i < used; i++) {
      vectors[i] = {data[i], kLargestDatagram};
      msghdr& header = headers[i].msg_hdr = {};
      header.msg_name = &paths[i].address;
      header.msg_namelen = sizeof paths[i].address;
      header.msg_iov = &vectors[i];
      header.msg_iovlen = 1;
      header.msg_control = paths[i].control;
      header.msg_controllen = sizeof paths[i].control;
    }
    return used = recvmmsg(fd, headers.data(), kBatchSize, MSG_DONTWAIT, nullptr);
  }

  const ReturnPath& PathOf(size_t index) {
    const msghdr& header = headers[index].msg_hdr;
    ReturnPath& path = paths[index];
    path.address_size = header.msg_namelen;
    path.control_size = header.msg_controllen;
    // Routing picks the interface; only the local address is fixed.
    if (cmsghdr* control = CMSG_FIRSTHDR(&header)) {
      if (control->cmsg_level == IPPROTO_IP)
        reinterpret_cast<in_pktinfo*>(CMSG_DATA(control))->ipi_ifindex = 0;
      else
        reinterpret_cast<in6_pktinfo*>(CMSG_DATA(control))->ipi6_ifindex = 0;
    }
    return path;
  }
};

class Port {
 public:
  // Without `on_hello`, the socket is connected and has one peer.
  Port(int fd, const Napi::Value& on_hello) : fd_(fd) {
    if (on_hello.IsFunction()) on_hello_.emplace(on_hello);
    uv_poll_init(NodeLoop(), &poll_, fd);
    uv_unref(reinterpret_cast<uv_handle_t*>(&poll_));
    poll_.data = this;
    Watch();
  }

  GObject* Add(const ReturnPath& path) {
    OwnedObject<> peer = DatagramPeer::New(fd_, path);
    auto entry = peers_.emplace(KeyOf(path), std::move(peer));
    entries_[entry->second.get()] = entry;
    return entry->second.get();
  }

  void Remove(void* peer) {
    auto entry = entries_.extract(peer);
    if (!entry) return;
    DatagramPeer::Of(peer).Close();
    peers_.erase(entry.mapped());
  }

  // The port deletes itself once libuv lets go of it.
  void Close() {
    while (!entries_.empty()) Remove(entries_.begin()->first);
    on_hello_.reset();
    uv_close(reinterpret_cast<uv_handle_t*>(&poll_),
             [](uv_handle_t* handle) { delete static_cast<Port*>(handle->data); });
  }

 private:
  // An address has two peers while a restarted client shakes hands (RFC 6347, 4.2.8).
  using Peers = std::multimap<std::string, OwnedObject<>, std::less<>>;

  std::string_view KeyOf(const ReturnPath& path) const {
    return {reinterpret_cast<const char*>(&path.address), path.address_size};
  }

  void Watch() {
    uv_poll_start(&poll_, UV_READABLE, [](uv_poll_t* poll, int status, int) {
      if (JsHasEnded()) return void(uv_poll_stop(poll));
      auto* self = static_cast<Port*>(poll->data);
      // libuv stops watching a socket that has an error to report.
      if (status < 0) self->Watch();
      CallbackScope scope;
      EnterJs([&] { self->Read(); });
    });
  }

  void Read() {
    static Inbox& inbox = *new Inbox;
    int count = inbox.Fill(fd_);
    if (count < 0 && errno == ECONNREFUSED && !on_hello_ && !peers_.empty()) {
      // The kernel reports the error before queued datagrams, which may hold the closing alert.
      Route(inbox, inbox.Fill(fd_));
      if (peers_.empty()) return;
      DatagramPeer::Of(peers_.begin()->second.get()).Fail(ECONNREFUSED);
      return Notify(peers_.begin()->second.get(), false);
    }
    Route(inbox, count);
  }

  void Route(Inbox& inbox, int count) {
    for (int i = 0; i < count; i++) {
      std::string_view datagram(inbox.data[i], inbox.headers[i].msg_len);
      if (!IsRecord(datagram)) continue;
      Route(datagram, on_hello_ ? inbox.PathOf(i) : ReturnPath());
      if (!on_hello_ && IsFatalAlertInClear(datagram)) RepeatAlert(std::string(datagram));
    }
  }

  // Delivers an alert again under a new sequence number. A GnuTLS client drops one that is already
  // queued when it has just sent its hello, and would wait for its timeout.
  void RepeatAlert(std::string alert) {
    alert[kSequenceOffset]++;
    Route(alert, ReturnPath());
  }

  void Route(std::string_view record, const ReturnPath& path) {
    auto [first, end] = peers_.equal_range(KeyOf(path));
    std::string_view random = on_hello_ ? ClientRandomOf(record) : std::string_view();
    std::vector<OwnedObject<>> targets;
    for (auto entry = first; entry != end; ++entry) {
      GObject* peer = entry->second.get();
      bool meant = !random.empty() ? DatagramPeer::Of(peer).client_random == random
                                   : !IsInClear(record) || std::next(entry) == end;
      if (meant) targets.emplace_back(G_OBJECT(g_object_ref(peer)));
    }
    if (targets.empty() && !random.empty()) return Greet(record, random, path);
    for (const OwnedObject<>& peer : targets) {
      DatagramPeer::Of(peer.get()).Deliver(record);
      Notify(peer.get(), FirstRecordSize(record) == record.size());
    }
  }

  void Greet(std::string_view hello, std::string_view random, const ReturnPath& path) {
    GObject* peer = Add(path);
    DatagramPeer::Of(peer).client_random = random;
    DatagramPeer::Of(peer).Deliver(hello);
    OwnedObject<GSocketAddress> address(g_socket_address_new_from_native(
        const_cast<sockaddr_in6*>(&path.address), path.address_size));
    on_hello_->Call({WrapObject(peer), WrapObject(G_OBJECT(address.get()))});
  }

  static void Notify(GObject* peer, bool is_one_record) {
    if (const auto& listener = DatagramPeer::Of(peer).listener)
      listener->Call({Napi::Boolean::New(Env(), is_one_record)});
  }

  int fd_;
  uv_poll_t poll_;
  std::optional<Reference> on_hello_;
  Peers peers_;
  std::map<void*, Peers::iterator> entries_;
};

Port& PortOf(const Napi::Value& handle) { return *handle.As<Napi::External<Port>>().Data(); }

Napi::Value OpenPort(const Napi::CallbackInfo& info) {
  auto* socket = G_SOCKET(PointerOf(info[0]));
  if (info[1].IsFunction()) {
    bool six = g_socket_get_family(socket) == G_SOCKET_FAMILY_IPV6;
    g_socket_set_option(socket, six ? IPPROTO_IPV6 : IPPROTO_IP,
                        six ? IPV6_RECVPKTINFO : IP_PKTINFO, 1, nullptr);
  }
  g_socket_set_option(socket, SOL_SOCKET, SO_RCVBUF, kWantedReceiveBuffer, nullptr);
  return Napi::External<Port>::New(Env(), new Port(g_socket_get_fd(socket), info[1]));
}

Napi::Value ClosePort(const Napi::CallbackInfo& info) {
  PortOf(info[0]).Close();
  return {};
}

Napi::Value AddConnectedPeer(const Napi::CallbackInfo& info) {
  return WrapObject(PortOf(info[0]).Add({}));
}

Napi::Value RemovePeer(const Napi::CallbackInfo& info) {
  PortOf(info[0]).Remove(PointerOf(info[1]));
  return {};
}

Napi::Value WatchPeer(const Napi::CallbackInfo& info) {
  DatagramPeer::Of(PointerOf(info[0])).listener.emplace(info[1]);
  return {};
}

const Exports exports{{"openPort", OpenPort},
                      {"closePort", ClosePort},
                      {"addConnectedPeer", AddConnectedPeer},
                      {"removePeer", RemovePeer},
                      {"watchPeer", WatchPeer}};

}  // namespace
}  // namespace gio
