using System.Text;
using System.Text.RegularExpressions;
using BeamReports.Core.Model;
using BeamReports.Core.Results;

namespace BeamReports.Excel.Tests.Reading;

public partial class FormatTests
{
    private static readonly byte[] Plain = Book(RussianHeader, Usual()).Bytes();

    /// <summary>The fixtures are one workbook, saved by LibreOffice in each format.</summary>
    [Theory]
    [InlineData("saved.xlsx")]
    [InlineData("saved.xls")]
    public void Formulas_errors_dates_hidden_rows_and_merges_are_seen_in_both_formats(string fixture)
    {
        IReadOnlyList<Entry> entries = Fixture(fixture).Read().Entries;
        var first = (Beam)entries[0].Member!;

        Assert.Equal(("Б-1", 6000, 12.5, 80), (first.Mark, first.Length, first.Permanent, first.Humidity));
        Assert.Equal([10_000.0, 20_000], first.Loads.Select(load => load.Value));
        AssertError(entries[1], "Балки!I3", "#DIV/0!");
        AssertError(entries[2], "Балки!B4", "date");
        AssertProblem(entries[3].Problems, Severity.Warning, "Балки!A5", "hidden");
    }

    [Fact]
    public void A_package_may_misstate_its_range_and_the_names_of_its_parts() => AssertUsual(Assert.Single(Plain.Repack(
        xml => xml.Replace("dimension ref=\"A1:I2\"", "dimension ref=\"A1\""), name => name.Replace("sharedStrings", "SharedStrings").Replace('/', '\\')).Read().Clean()));

    [Fact]
    public void Cells_may_come_without_addresses() => AssertUsual(Assert.Single(Plain.Repack(xml => Address.Replace(xml, "")).Read().Clean()));

    [Fact]
    public void Strict_and_macro_enabled_packages_are_read() => AssertUsual(Assert.Single(Plain.Repack(xml => xml
        .Replace("http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://purl.oclc.org/ooxml/spreadsheetml/main")
        .Replace("http://schemas.openxmlformats.org/officeDocument/2006/relationships", "http://purl.oclc.org/ooxml/officeDocument/relationships")
        .Replace("openxmlformats-officedocument.spreadsheetml.sheet.main", "ms-excel.sheet.macroEnabled.main")).Read().Clean()));

    [Theory]
    [InlineData(65001, false, ',')]
    [InlineData(65001, true, ';')]
    [InlineData(1200, true, '\t')]
    [InlineData(1200, false, ';')]
    [InlineData(1201, true, '|')]
    [InlineData(1251, false, ';')]
    [InlineData(866, false, ';')]
    public void A_csv_file_is_read_in_any_usual_encoding_and_with_any_usual_separator(int codePage, bool hasMark, char separator)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        string text = $"Ведомость\n{RussianHeader.Replace("Пролёты", "\"Пролёты,\nм\"")}|Примечание\r\n{Usual("Б-1").Replace("4.2", "\"4,2\"")}|\"ось \"\"А\"\"\"\r\n".Replace('|', separator);

        Beam beam = Assert.Single(Books.Read([.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)]).Clean());

        AssertUsual(beam);
        Assert.Equal(("Б-1", "ось \"А\""), (beam.Mark, beam.Note));
    }

    [Fact]
    public void A_decimal_comma_that_splits_a_csv_field_is_an_error() =>
        AssertError(ReadCsv("Mark,Spans,E,I,Permanent,Long-term", "B-1,6,30000,90000,12,5,").Entries[0], "beams!A2", "7 fields and the header 6");

    [Theory]
    [InlineData("")]
    [InlineData("\"second\"")]
    public void A_stray_quote_does_not_swallow_beams(string later) =>
        AssertRefused(ReadCsv($"{Header}|Note", $"{Usual()}|\"first", $"{Usual("B-2")}|{later}"), "not closed", "beams!J2");

    [Fact]
    public void A_file_that_is_open_for_writing_is_read_and_left_as_it_was()
    {
        string path = Path.GetTempFileName();
        using var held = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, 0, FileOptions.DeleteOnClose);
        held.Write(Plain);

        AssertUsual(Assert.Single(WorkbookReader.Read(path).Clean()));
        Assert.Equal(Plain.Length, held.Length);
    }

    [Fact]
    public void Other_formats_get_a_request_to_save_again()
    {
        byte[] encryptedXlsx = Written(stream =>
        {
            using var root = OpenMcdf.RootStorage.Create(stream, flags: OpenMcdf.StorageModeFlags.LeaveOpen);
            root.CreateStream("EncryptedPackage").Dispose();
        });

        AssertRefused(encryptedXlsx.Read(), "password");
        AssertRefused(Fixture("password.xls").Read(), "password");
        AssertRefused(Fixture("saved.ods").Read(), "ods format");
        AssertRefused(ReadCsv("<html><table></table></html>"), "save it again as xlsx");
    }

    [Fact]
    public void What_is_not_a_workbook_is_refused()
    {
        AssertRefused(Books.Read([]), "empty");
        AssertRefused(Plain[..^100].Read(), "damaged");
        AssertRefused(ReadCsv("%PDF-1.4"), "not a workbook");
        AssertRefused(WorkbookReader.Read(Path.Combine(Path.GetTempPath(), "no such folder", "beams.xlsx")), "no file");
        AssertRefused(WorkbookReader.Read(Path.GetTempPath()), "cannot be read");
    }

    [Theory]
    [InlineData("saved.xls")]
    [InlineData("saved.xlsx")]
    public void A_damaged_file_gives_beams_or_an_error_and_never_an_exception(string fixture)
    {
        var random = new Random(6);
        byte[] whole = Fixture(fixture);
        for (int i = 0; i < 300; i++)
        {
            byte[] bytes = [.. whole];
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            bytes = fixture.EndsWith('x') && i % 2 == 0 ? whole.Repack(xml => random.Next(4) == 0 ? xml.Remove(random.Next(xml.Length), 1) : xml) : bytes;

            Workbook workbook = bytes.Read();

            Assert.True(workbook.Entries.Count > 0 || workbook.Problems.Any(problem => problem.Severity == Severity.Error));
        }
    }

    [GeneratedRegex(" r=\"[A-Z]*[0-9]+\"")]
    private static partial Regex Address { get; }
}
