using Microsoft.Win32.SafeHandles;

namespace HxOptimize.Cli.Shell;

/// <summary>The reader of the output has gone, as <c>head</c> does when it has enough.</summary>
internal sealed class ClosedPipeException : IOException;

/// <summary>A pipe that tells when its reader has gone. The console's own stream hides that, and the work would run on.</summary>
internal sealed class PipeOutput(FileStream pipe) : Stream
{
    private const int BrokenPipe = 32;

    // A write of up to PIPE_BUF bytes is all or nothing, so it can be tried again on a full non-blocking pipe.
    private static readonly int AtomicBytes = OperatingSystem.IsLinux() ? 4096 : 512;
    private static readonly int TryAgain = OperatingSystem.IsLinux() ? 11 : 35;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static Stream OpenStandardOutput()
    {
        if (!OperatingSystem.IsWindows() && Console.IsOutputRedirected)
        {
            FileStream output = new(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
            if (!output.CanSeek)
            {
                return new PipeOutput(output);
            }
        }

        return Console.OpenStandardOutput();
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            int count = Math.Min(buffer.Length, AtomicBytes);
            try
            {
                pipe.Write(buffer[..count]);
                buffer = buffer[count..];
            }
            catch (IOException error) when (error.HResult == BrokenPipe)
            {
                // The run goes on while it still owes a file, as in: sweep --report FILE | head.
                buffer = OutputFile.AnyUnfinished ? [] : throw new ClosedPipeException();
            }
            catch (IOException error) when (error.HResult == TryAgain)
            {
                Thread.Sleep(1);
            }
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
