using System.Buffers.Text;

namespace BeamReports.Pdf.Typesetting.Painting;

/// <summary>The bytes of a content stream, written without allocating.</summary>
internal sealed class ContentBuffer
{
    // The largest real number that PDF/A-1 allows, in hundredths.
    private const int Largest = 3276700;

    private byte[] bytes = new byte[32 * 1024];
    private int length;

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, length);

    public static int Hundredths(double value) => double.IsFinite(value)
        ? (int)Math.Round(Math.Clamp(value * 100, -Largest, Largest))
        : throw new ArithmeticException("A position on the page is not a number.");

    public void Clear() => length = 0;

    public void Write(ReadOnlySpan<byte> text)
    {
        Reserve(text.Length);
        text.CopyTo(bytes.AsSpan(length));
        length += text.Length;
    }

    public void Number(double value) => Fixed(Hundredths(value));

    /// <summary>A number given in hundredths, and a space.</summary>
    public void Fixed(int hundredths)
    {
        Reserve(16);
        if (hundredths < 0)
        {
            bytes[length++] = (byte)'-';
        }

        (int whole, int fraction) = Math.DivRem(Math.Min(Math.Abs(hundredths), Largest), 100);
        Utf8Formatter.TryFormat(whole, bytes.AsSpan(length), out int digits);
        length += digits;
        if (fraction != 0)
        {
            bytes[length++] = (byte)'.';
            bytes[length++] = (byte)('0' + (fraction / 10));
            bytes[length++] = (byte)('0' + (fraction % 10));
        }

        bytes[length++] = (byte)' ';
    }

    /// <summary>A two-byte character code inside a literal string.</summary>
    public void Code(char letter)
    {
        Reserve(4);
        Escaped((byte)(letter >> 8));
        Escaped((byte)letter);
    }

    private void Escaped(byte value)
    {
        if (value is (byte)'(' or (byte)')' or (byte)'\\' or (byte)'\r')
        {
            bytes[length++] = (byte)'\\';
        }

        bytes[length++] = value == '\r' ? (byte)'r' : value;
    }

    private void Reserve(int more)
    {
        if (length + more > bytes.Length)
        {
            Array.Resize(ref bytes, 2 * (length + more));
        }
    }
}
