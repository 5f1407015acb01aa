using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>A request body of no stated length, which is refused once it passes a limit.</summary>
internal sealed class LimitedBody(Stream body, long mostBytes) : Stream
{
    private long readBytes;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => readBytes; set => throw new NotSupportedException(); }

    public override int Read(byte[] buffer, int offset, int count) => Counted(body.Read(buffer, offset, count));

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        Counted(await body.ReadAsync(buffer, cancellationToken));

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private int Counted(int count) => (readBytes += count) <= mostBytes
        ? count
        : throw new BadHttpRequestException(
            $"This route takes a body of up to {mostBytes} bytes. Split it, keeping each report whole.",
            StatusCodes.Status413PayloadTooLarge);
}
