using System.Globalization;

namespace BeamReports.Excel.Files.Xls;

/// <summary>Turns the tokens of a formula of Excel 97 to 2003 back into its text, for ClosedXML to compute.</summary>
internal sealed class XlsFormula(XlsGlobals globals, int row, int column)
{
    private const int LongestText = 8192, MostNames = 100, FirstOperator = 0x03;
    private const int RelativeColumn = 0x4000, RelativeRow = 0x8000, LastRow = 0xFFFF, LastColumn = 0xFF;

    private static readonly string[] Operators = ["+", "-", "*", "/", "^", "&", "<", "<=", "=", ">=", ">", "<>"];

    private int namesFollowed, openNames;

    /// <summary>Null if a token is not known, or the formula is damaged.</summary>
    public string? Text(ArraySegment<byte> tokens)
    {
        try
        {
            return Translate(tokens);
        }
        catch (Exception failure)
            when (failure is ArgumentException or InvalidOperationException or KeyNotFoundException)
        {
            return null;
        }
    }

    private string Translate(ArraySegment<byte> tokens)
    {
        Stack<string> stack = [];
        while (tokens.Count > 0)
        {
            // From 0x20 on, each token comes in three classes that differ in nothing that its text shows.
            int token = tokens[0] < 0x20 ? tokens[0] : (tokens[0] & 0x1F) | 0x20;
            (string? text, int length) = Translate(token, new BiffRecord(default, tokens[1..]), stack);
            if (text is not null)
            {
                stack.Push(text.Length <= LongestText ? text : throw Unknown());
            }

            tokens = tokens[(1 + length)..];
        }

        return stack.Single();
    }

    private static InvalidOperationException Unknown() => new("The formula cannot be turned into text.");

    /// <returns>The token's text, with the operands that it took from the stack, and the length of its data.</returns>
    private (string? Text, int Length) Translate(int token, BiffRecord data, Stack<string> stack) => token switch
    {
        >= FirstOperator and <= 0x0E => (Join(stack, 2, Operators[token - FirstOperator]), 0),
        0x12 => ("+" + stack.Pop(), 0),
        0x13 => ("-" + stack.Pop(), 0),
        0x14 => (stack.Pop() + "%", 0),
        0x15 => ($"({stack.Pop()})", 0),
        0x16 => ("", 0),
        0x17 => Quoted(data),
        0x19 => Attribute(data, stack),
        0x1C => (BiffRecord.ErrorName(data.Data[0]), 1),
        0x1D => (data.Data[0] == 0 ? "FALSE" : "TRUE", 1),
        0x1E => (data.Word(0).ToString(CultureInfo.InvariantCulture), 2),
        0x1F => (BitConverter.ToDouble(data.Data).ToString("R", CultureInfo.InvariantCulture), 8),
        0x21 => (Call(data.Word(0), null, stack), 2),
        0x22 => (Call(data.Word(1), data.Data[0] & 0x7F, stack), 3),
        0x23 => (Named(data.Word(0)), 4),
        0x24 or 0x2C => (Address(data.Word(0), data.Word(2), isOffset: token == 0x2C), 4),
        0x25 or 0x2D => (Range(data, 0, isOffset: token == 0x2D), 8),
        0x2A => ("#REF!", 4),
        0x3A => (Sheet(data) + Address(data.Word(2), data.Word(4), isOffset: false), 6),
        0x3B => (Sheet(data) + Range(data, 2, isOffset: false), 10),
        _ => throw Unknown(),
    };

    private static string Join(Stack<string> stack, int count, string separator)
    {
        string[] operands = new string[count];
        for (int i = count - 1; i >= 0; i--)
        {
            operands[i] = stack.Pop();
        }

        return string.Join(separator, operands);
    }

    private static (string Text, int Length) Quoted(BiffRecord data)
    {
        string text = XlsGlobals.TextAt(data.Data.AsSpan(1), data.Data[0], out int length);
        return ($"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"", 1 + length);
    }

    /// <summary>A sum of one argument, or else spaces and jumps, which change no value.</summary>
    private static (string? Text, int Length) Attribute(BiffRecord data, Stack<string> stack) => data.Data[0] switch
    {
        0x10 => ($"SUM({stack.Pop()})", 3),
        0x04 => (null, 3 + (2 * (data.Word(1) + 1))),
        _ => (null, 3),
    };

    private static string Call(int function, int? arguments, Stack<string> stack)
    {
        (string name, int usual) = XlsFunctions.ByNumber[function];
        return $"{name}({Join(stack, arguments ?? usual, ",")})";
    }

    private string Named(int name)
    {
        namesFollowed++;
        ArraySegment<byte> tokens = namesFollowed <= MostNames ? globals.Definition(name) : throw Unknown();
        openNames++;
        string text = Translate(tokens);
        openNames--;
        return $"({text})";
    }

    private string Sheet(BiffRecord data) => globals.SheetPrefix(data.Word(0)) ?? throw Unknown();

    private string Range(BiffRecord data, int at, bool isOffset) =>
        Address(data.Word(at), data.Word(at + 4), isOffset) + ":"
        + Address(data.Word(at + 2), data.Word(at + 6), isOffset);

    /// <param name="isOffset">In a copied formula, a relative address counts from the formula's own cell.</param>
    private string Address(int storedRow, int storedColumn, bool isOffset)
    {
        bool isRelativeRow = (storedColumn & RelativeRow) != 0, isRelativeColumn = (storedColumn & RelativeColumn) != 0;
        if (openNames > 0 && (isRelativeRow || isRelativeColumn))
        {
            throw Unknown();
        }

        int down = isOffset && isRelativeRow ? row - 1 : 0;
        int across = isOffset && isRelativeColumn ? column - 1 : 0;
        return Area.AddressOf(((storedRow + down) & LastRow) + 1, ((storedColumn + across) & LastColumn) + 1);
    }
}
