using System.Text;
using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Xls;
using OpenMcdf;

namespace BeamReports.Excel.Tests.Files;

public class XlsTests
{
    /// <summary>The bare records, with a zero for each formula's result.</summary>
    internal static byte[] WithoutResults(byte[] file)
    {
        byte[] stream = XlsStream.Of(file);
        IEnumerable<BiffRecord> records = BiffRecord.From(stream, new XlsGlobals(stream).SheetStarts[0]);
        foreach (BiffRecord record in records.Where(record => record.Id == BiffId.Formula))
        {
            record.Data.AsSpan(6, 8).Clear();
        }

        return stream;
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-3)]
    public void A_wrong_count_of_strings_loses_none(int error)
    {
        byte[] stream = XlsStream.Of(Fixture("formulas.xls"));
        BiffRecord table = BiffRecord.From(stream, 0).Single(record => record.Id == BiffId.Strings);
        BitConverter.GetBytes(table.Whole(4) + error).CopyTo(table.Data.AsSpan(4));

        Assert.Equal("10⁴", stream.Open()[2].At("E300").Text);
    }

    [Fact]
    public void Of_a_workbook_with_another_inside_it_the_outer_one_is_read()
    {
        byte[] file = Written(stream =>
        {
            using var root = RootStorage.Create(stream, flags: StorageModeFlags.LeaveOpen);
            foreach ((Storage storage, string fixture) in
                new[] { (root.CreateStorage("MBD0001"), "formulas.xls"), (root, "saved.xls") })
            {
                using CfbStream records = storage.CreateStream("Workbook");
                records.Write(XlsStream.Of(Fixture(fixture)));
            }
        });

        Assert.Equal(["Балки", "Нагрузки"], file.Open().Select(grid => grid.Name));
    }

    [Fact]
    public void A_value_left_in_manual_calculation_is_computed_again()
    {
        byte[] stream = XlsStream.Of(Fixture("formulas.xls"));
        BiffRecord[] records = [.. BiffRecord.From(stream, new XlsGlobals(stream).SheetStarts[0])];
        BitConverter.GetBytes(14.0).CopyTo(records.First(record => record.Id == BiffId.Formula).Data.AsSpan(6));
        Assert.Equal(14, stream.Open()[0].At("A1").Number);

        ArraySegment<byte> setting = records.First(record => record.Data.Count == 2).Data;
        Record((int)BiffId.CalculationMode, [0, 0]).CopyTo(stream, setting.Offset - 4);

        Assert.Equal(5, stream.Open()[0].At("A1").Number);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void The_formats_before_Excel_5_are_read_with_their_errors(int version)
    {
        bool isFirst = version == 2;
        int later = isFirst ? 0 : 0x200;
        byte[] style = isFirst ? [0, 0, 0] : [0, 0];
        byte[] word = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("Марка");
        byte[] length = isFirst ? [5] : [5, 0];
        byte[] file =
        [
            .. Record(0x09 + (0x200 * (version - 2)), isFirst ? [0, 0, 0x10, 0] : [0, 0, 0x10, 0, 0, 0]),
            .. Record(later + 0x04, [0, 0, 0, 0, .. style, .. length, .. word]),
            .. Record(later + 0x03, [1, 0, 0, 0, .. style, .. BitConverter.GetBytes(4.5)]),
            .. Record(later + 0x05, [1, 0, 1, 0, .. style, 0x07, 1]),
            .. Record(0x0A, []),
        ];

        Grid grid = Assert.Single(file.Open());

        Assert.Equal(["Марка", "4.5", "#DIV/0!"], "A1 A2 B2".Split(' ').Select(address => grid.At(address).Shown));
        Assert.Equal(CellKind.Error, grid.At("B2").Kind);
    }

    private static byte[] Record(int id, byte[] data) =>
        [.. BitConverter.GetBytes((ushort)id), .. BitConverter.GetBytes((ushort)data.Length), .. data];
}
