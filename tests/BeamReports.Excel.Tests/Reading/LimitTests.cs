using BeamReports.Core.Model;

namespace BeamReports.Excel.Tests.Reading;

public class LimitTests
{
    [Fact]
    public void Fifty_thousand_beams_are_read_and_one_more_is_refused()
    {
        string[] lines = ["Mark;Spans;E;I", .. Enumerable.Range(1, 50_001).Select(i => $"B{i};6;30000;90000")];

        Assert.Equal(50_000, ReadCsv(lines[..^1]).Clean().Length);
        AssertRefused(ReadCsv(lines), "50000 beams", "beams!A50002");
    }

    [Fact]
    public void A_thousand_loads_are_read_and_more_are_the_beams_error()
    {
        static Workbook With(int count) => Book(Header, Usual()).With("Loads", [LoadsHeader, .. Enumerable.Repeat("B-1|short|force|0.01|2", count)]).Read();

        Assert.Equal(1000, With(1000).Clean()[0].Loads.Count);
        AssertError(With(1005).Entries[0], "Loads!A1002", "more than 1000");
    }

    [Fact]
    public void A_text_of_more_than_a_thousand_characters_is_its_rows_error()
    {
        Assert.Equal(1000, BookWith("Note", new string('я', 1000)).OnlyBeam().Note!.Length);
        AssertError(BookWith("Note", "long").Bytes().Repack(xml => xml.Replace(">long<", $">{new string('я', 100_000)}<")).Read().Entries[0], "Beams!J2", "1000 characters");
    }

    [Fact]
    public void A_part_that_would_unpack_beyond_the_limit_is_not_opened()
    {
        // In the zip's directory, at its end, an entry states its unpacked size 22 bytes before its name.
        byte[] bytes = Book(Header, Usual()).Bytes();
        BitConverter.GetBytes(300 << 20).CopyTo(bytes, bytes.AsSpan().LastIndexOf("xl/worksheets/sheet1.xml"u8) - 22);

        AssertRefused(bytes.Read(), "250 MB when unpacked");
    }

    [Fact]
    public void Endless_nesting_is_refused_in_xml_and_left_uncomputed_in_a_formula()
    {
        byte[] bytes = Book(Header, Usual()).Bytes();

        AssertRefused(bytes.Repack(xml => xml.Replace("<x:v>12.5", string.Concat(Enumerable.Repeat("<a>", 100_000)))).Read(), "damaged");
        AssertError(bytes.Repack(xml => xml.Replace("<x:v>12.5</x:v>", $"<x:f>{new string('(', 3000)}1{new string(')', 3000)}</x:f>")).Read().Entries[0], "Beams!I2", "no saved value");
    }
}
