using System.Text;
using BeamReports.Excel.Files;
using BeamReports.Excel.Files.Formats;

namespace BeamReports.Excel.Tests.Files;

public class CsvFileTests
{
    private const string Start = "Mark;Spans;Material;Section;Permanent;Long-term;Short-term;Note\n";

    [Theory]
    [InlineData("B-1\0\0;4.2\n")]
    [InlineData("B-1;4.2\n```\n")]
    public void Padding_and_a_closing_fence_are_no_content(string rest)
    {
        Grid grid = Encoding.UTF8.GetBytes(Start + rest).Open()[0];

        Assert.Equal(("B-1", "4.2", 2), (grid.At("A2").Shown, grid.At("B2").Shown, grid.Rows.Count));
    }

    [Fact]
    public void A_block_of_zeros_is_not_taken_for_padding()
    {
        string rows = string.Concat(Enumerable.Repeat("B-1;4.2\n", 2000));
        byte[] file = Encoding.UTF8.GetBytes($"{Start}{rows}B-2;4{new string('\0', 512)};5\n");

        Assert.Throws<RefusedFileException>(() => file.Open());
    }

    [Theory]
    [InlineData(2, true)]
    [InlineData(3, false)]
    public void Reading_can_stop_after_the_first_filled_rows(int mostRows, bool isCutShort)
    {
        InputFile file = FileFormats.Open(Encoding.UTF8.GetBytes(Start + "\nB-1;4\nB-2;5\n"), "beams", mostRows);

        Assert.Equal((mostRows, isCutShort), (file.Grids[0].Rows.Count, file.IsCutShort));
    }
}
