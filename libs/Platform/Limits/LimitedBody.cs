using Microsoft.AspNetCore.Http;

namespace FleetCorrosion.Platform;

/// <summary>A request body that is refused once it passes a limit, whether or not its length was stated.</summary>
/// <param name="body">The body as it arrives.</param>
/// <param name="mostBytes">The limit.</param>
/// <param name="whenLarge">Awaited once, as soon as the body turns out to be large.</param>
internal sealed class LimitedBody(Stream body, long mostBytes, Func<Task>? whenLarge = null) : Stream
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

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        var wasSmall = readBytes <= LargeBodies.FromBytes;
        var count = Counted(await body.ReadAsync(buffer, cancellationToken));
        if (wasSmall && readBytes > LargeBodies.FromBytes && whenLarge is not null)
        {
            await whenLarge();
        }

        return count;
    }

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
