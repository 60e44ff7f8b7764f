"""Matrices, as courses, spreadsheets and programs lay them out."""

import io
import pprint

import numpy
import pytest

from commongraph import InputError
from commongraph.formats import read_graphs

A = [[0, 2, 0], [0, 0, 1], [3, 0, 1]]
B = [[0, 1], [4, 0]]
C = [[0, 1, 0, 0], [0, 0, 2, 0], [5, 0, 0, 1], [1, 0, 0, 0]]
TA, TB, TC = "0 2 0\n0 0 1\n3 0 1\n", "0 1\n4 0\n", "0 1 0 0\n0 0 2 0\n5 0 0 1\n1 0 0 0\n"
PAIR = f"3\n{TA}2\n{TB}"


def matrices(text, **options):
    return [graph.to_matrix() for graph in read_graphs(text, **options).graphs]


@pytest.mark.parametrize(
    "text",
    [
        PAIR,
        "2\n" + PAIR,
        PAIR.replace(" ", ", "),
        PAIR.replace(" ", ",\t"),
        PAIR.replace(" ", "\t\t"),
        PAIR.replace(" ", " \t"),
        PAIR.replace(" ", "\u2003"),
        PAIR.replace(" ", ""),
        PAIR.replace("\n", ";\n"),
        PAIR.replace("\n", "\t\n"),
        PAIR.replace("\n", "\n\t"),
        PAIR.replace("\n", "\r\r\n"),
        PAIR + "\x1a",
        f"```\n{PAIR}```\n",
        f"\ufeff3\n{TA}\ufeff2\n{TB}",
        f"3 3\n{TA}2 2\n{TB}",
        f"2\n3 3\n{TA}2 2\n{TB}",
        f"3 # G\n{TA}2 // H\n{TB}",
        f"3   vertices of G\n{TA}2 (host)\n{TB}",
        f"Test 7, by hand\n\nGraph 1\n3\n{TA}\nGraph 2\n2\n{TB}",
        f"Small example\nfor the lab\n3\n{TA}2\n{TB}",
        f"3\n{TA}-----\n2\n{TB}",
        f"3\n{TA.replace(' ', ',')}2\n{TB}",
        f"n = 3\n{TA}n = 2\n{TB}",
        "3,,\n0,2,0\n0,0,1\n3,0,1\n,,\n2,,\n0,1,\n4,0,\n",
        "3;;\n;2;\n;;1\n3;;1\n2;;\n;1;\n4;;\n",
        '"3"\n"0","2","0"\n"0","0","1"\n"3","0","1"\n"2"\n"0","1"\n"4","0"\n',
        '3\n"0 2 0"\n"0 0 1"\n"3 0 1"\n2\n"0 1"\n"4 0"\n',
        "3\n0,0 2,0 0,0\n0,0 0,0 1,0\n3,0 0,0 1,0\n2\n0,0 1,0\n4,0 0,0\n",
        f"{PAIR}\nAdd 2 edges:\n0 1\n1 0\n",
        f"{PAIR}\nAnswer\n2\n0 1\n1 0\n",
        f"{PAIR}\n2 edges must be added:\n0 1\n1 0\n",
        f"3  vertices of G\n0 2 0  arcs from here to there\n0 0 1\n3 0 1\n2  vertices of H\n{TB}",
        f"Roads from A to B\n{TA}\n[3 rows x 3 columns]\n\n{TB}",
        f"{PAIR}\nmapping = [1, 0]\nadded = [[0, 1], [0, 0]]\n",
        f"{TA}\n{TB}",
        f"{TA}{TB}",
        f"G:\n{TA}H:\n{TB}",
        f"Graph G\n{TA}Graph H\n{TB}",
        f"A =\n\n{TA}\nB =\n\n{TB}",
        "0,2,0\n0,0,1\n3,0,1\n,,\n0,1,\n4,0,\n",
        "020\n001\n301\n\n01\n40\n",
        f"G1 = {A}\nG2 = np.array({B}, dtype=int)  # host",
        f"import numpy as np\n{A}\n\n{B}",
        f"({A}, {B})",
        f'{{"G": {A}, "H": {B}}}',
        f"3\n{A}\n2\n{B}",
        "A = [0 2 0\n0 0 1\n3 0 1];\nB = [0, 1; 4, 0;]; % host",
        "[0, 2, 0]\n[0, 0, 1]\n[3, 0, 1]\n\n[0, 1]\n[4, 0]",
        "int g[3][3] = {{0,2,0},{0,0,1},{3,0,1}};\nint h[2][2] = {{0,1},{4,0}};",
        r"$G=\begin{pmatrix}0&2&0\\0&0&1\\3&0&1\end{pmatrix}$, $H=\left[\begin{array}{cc}0&1\\4&0\end{array}\right]$",
    ],
)
def test_a_pair_is_the_same_in_every_layout(text):
    assert matrices(text.encode()) == [A, B]


@pytest.mark.parametrize(
    "text",
    [
        f"1\n4\n{TC}",
        TC.replace("\n", "\n\n"),
        TC.replace(" ", ""),
        TC.replace("0", "0.0000"),
        TC.replace(" ", "|"),
        ",,,,\n,0,1,0,0\n,0,0,2,0\n,5,0,0,1\n,1,0,0,0\n",
        "Title,,,,\n,0,1,0,0\n,0,0,2,0\n,5,0,0,1\n,1,0,0,0\n",
        ",1,,\n,,2,\n5,,,1\n1,,,\n",
        "Title\n\n,1,,\n,,2,\n5,,,1\n1,,,\n,,,\n,,,\n",
        ",1,,,,\n,,2,,,\n5,,,1,,\n1,,,,,\n",
        "\t1\t\t\n\t\t2\t\n5\t\t\t1\n1",
        "0,1,2,3\n" + TC.replace(" ", ","),
        "    1  2  3  4\n1 | 0  1  0  0\n2 | 0  0  2  0\n3 | 5  0  0  1\n4 | 1  0  0  0\n",
        '"","V1","V2","V3","V4"\n"1",0,1,0,0\n"2",0,0,2,0\n"3",5,0,0,1\n"4",1,0,0,0\n',
        "> m\n     [,1] [,2] [,3]\n[1,] 0 1 0\n[2,] 0 0 2\n[3,] 5 0 0\n[4,] 1 0 0\n"
        "     [,4]\n[1,] 0\n[2,] 0\n[3,] 1\n[4,] 0\n",
        "A =\n Columns 1 through 2\n\n0 1\n0 0\n5 0\n1 0\n\n Columns 3 through 4\n\n0 0\n2 0\n0 1\n0 0\n",
        "4×4 Matrix{Int64}:\n" + TC,
        "| | | | |\n|-|-|-|-|\n|0|1|0|0|\n|0|0|2|0|\n|5|0|0|1|\n|1|0|0|0|\n",
        repr(numpy.array(C, dtype=float)),
        repr(numpy.array(C, dtype="int8")),
        "Out[3]:\n" + repr(numpy.array(C)),
        f">>> print(a)\n{numpy.array(C)}\n>>> ",
        repr([list(row) for row in numpy.array(C)]),
        repr(tuple(map(tuple, C))),
        pprint.pformat(C, width=5),
        "m <- matrix(c(0,0,5,1, 1,0,0,0, 0,2,0,0, 0,0,1,0), nrow = 4)",
        "m <- matrix(c(0,1,0,0, 0,0,2,0, 5,0,0,1, 1,0,0,0), 4, 4, byrow = TRUE)",
        "rbind(c(0,1,0,0), c(0,0,2,0), c(5,0,0,1), c(1,0,0,0))",
        "Out[1]= MatrixForm[{{0, 1, 0, 0}, {0, 0, 2, 0}, {5, 0, 0, 1}, {1, 0, 0, 0}}]",
        "np.matrix('0 1 0 0; 0 0 2 0; 5 0 0 1; 1 0 0 0')",
        "0 & 1 & 0 & 0 \\\\\n0 & 0 & 2 & 0 \\\\\n5 & 0 & 0 & 1 \\\\\n1 & 0 & 0 & 0\n",
        r"\pmatrix{0&1&0&0\cr 0&0&\mathbf{2}&0\cr 5&0&0&1\cr 1&0&0&0}",
    ],
)
def test_one_matrix_is_the_same_in_every_layout(text):
    assert matrices(text) == [C]


@pytest.mark.parametrize(
    "text",
    [
        ",x,y y,z\nx,0,2,0\ny y,0,0,1\nz,3,0,1\n",
        "from\\to,x,y y,z\nx,0,2,0\ny y,0,0,1\nz,3,0,1\n",
        "x,y y,z\nx,0,2,0\ny y,0,0,1\nz,3,0,1\n",
        "x;y y;z\n0;2;0\n0;0;1\n3;0;1\n",
        ",x,y y,z\n0,0,2,0\n1,0,0,1\n2,3,0,1\n",
        "x,0,2,0\ny y,0,0,1\nz,3,0,1\n",
        ",x,y y,z\nx,,2,\ny y,,,1\nz,3,,1\n",
        ",z,x,y y\nx,0,0,2\ny y,1,0,0\nz,1,3,0\n",
        "Roads, 2020\n\n,,x,y y,z,\n,x,0,2,0,\n,y y,0,0,1,\n,z,3,0,1,\n\nSource: a map\n",
        ',x,"y\ny",z\nx,0,2,0\n"y\ny",0,0,1\nz,3,0,1\n',
        "3\nx,y y,z\n0,2,0\n0,0,1\n3,0,1\n",
        "     x  y y  z\nx    0    2  0\ny y  0    0  1\nz    3    0  1\n",
        'x "y y" z\nx 0 2 0\n"y y" 0 0 1\nz 3 0 1\n',
        "| | x | y y | z |\n|:--|--:|--:|--:|\n| **x** | 0 | 2 | 0 |\n| **y y** | 0 | 0 | 1 |\n| **z** | 3 | 0 | 1 |\n",
        "\\begin{tabular}{l|rrr}\n\\toprule\n & x & y y & z \\\\ \\midrule\n"
        "x&0&2&0\\\\\ny y&0&0&1\\\\\nz&3&0&1\\\\\n\\end{tabular}",
        f'{{"names": ["x", "y y", "z"], "matrix": {A}}}',
        f"[['x', 'y y', 'z'], {str(A)[1:]}",
    ],
)
def test_names_are_found_wherever_a_table_keeps_them(text):
    (graph,) = read_graphs(text).graphs
    assert (graph.names, graph.to_matrix()) == (("x", "y y", "z"), A)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0", [[]]),
        ("0\n0", [[], []]),
        ("1\n0", [[[0]]]),
        (f"0\n2\n{TB}", [[], B]),
        (f"2\n{TB}0\n", [B, []]),
        (f"1\n2\n{TB}", [B]),
        (f"1\n2\n2\n{TB}", [[[2]], B]),
        ("2\n1\n5\n1\n7\n", [[[5]], [[7]]]),
        ("1\n2\n1 1\n1 1\n", [[[1, 1], [1, 1]]]),
        ("1 1\n1 0\n", [[[1, 1], [1, 0]]]),
        ("0 0\n0 0\n", [[[0, 0], [0, 0]]]),
        ("110\n011\n101\n", [[[1, 1, 0], [0, 1, 1], [1, 0, 1]]]),
        (",1\n1,\n", [[[0, 1], [1, 0]]]),
        (",1,2\n1,,3\n2,3,\n", [[[0, 1, 2], [1, 0, 3], [2, 3, 0]]]),
        (",,\n,,1\n,,\n", [[[0, 0, 0], [0, 0, 1], [0, 0, 0]]]),
        (",1,1\n,,1\n,,\n", [[[0, 1, 1], [0, 0, 1], [0, 0, 0]]]),
        (",1,\n,,1\n,,\n,,\n,,\n", [[[0, 1, 0], [0, 0, 1], [0, 0, 0]]]),
        ("1,,,,\n1,,,,\n,1,,,\n", [[[1, 0, 0], [1, 0, 0], [0, 1, 0]]]),
        (",0,1\n0,0,1\n1,4,0\n", [B]),
        ("   0  1\n0  0  1\n1  4  0", [B]),
        ("a b\n0 1\n4 0", [B]),
        ("a b\n1 1\n4 0", [[[1, 1], [4, 0]]]),
        ("My roads\n0 1 0\n1 0 1\n0 1 0", [[[0, 1, 0], [1, 0, 1], [0, 1, 0]]]),
        (f"G\n{TB}H\n{TB}", [B, B]),
        ("(* mine *) {{0, 1}, {4, 0}} // MatrixForm", [B]),
        ("[[7]]", [[[7]]]),
        ("[]", [[]]),
        (str(numpy.array(B, dtype=bool)), [[[0, 1], [1, 0]]]),
        (f"G:\n2\n{TB}H:\n2\n{TB}K:\n2\n{TB}", [B, B, B]),
    ],
)
def test_small_and_doubtful_texts_take_the_reading_that_fits_them_whole(text, expected):
    assert matrices(text) == expected


def test_a_wide_matrix_survives_the_line_breaks_that_numpy_adds():
    wide = numpy.arange(900).reshape(30, 30)
    numpy.savetxt(saved := io.StringIO(), wide, header="saved")
    assert matrices(str(wide)) == matrices(repr(wide)) == matrices(saved.getvalue()) == [wide.tolist()]


@pytest.mark.parametrize("ending", ["4", "\n4\n\n", "4\nThe answer is 2.\n0 1\n1 0", "k = 4", "Copies:\n4", "4 copies"])
@pytest.mark.parametrize("start", [PAIR, "2\n" + PAIR, f"{TA}\n{TB}"])
def test_a_number_after_the_pair_is_the_number_of_copies(start, ending):
    reading = read_graphs(start + ending)
    assert (len(reading.graphs), reading.settings) == (2, {"copies": 4})
    assert any("copies" in note for note in reading.notes)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (f"{PAIR}Expected: 2", "remarks from line 8"),
        (f"My test\n{PAIR}", "on line 1 was ignored"),
        (f"# a\n# b\n{PAIR}", "on lines 1 and 2 were ignored"),
        ("1 2\n2 3\n", "edge list"),
        ("1 2 1\n2 3 1\n3 1 2\n", "edge list"),
        ("1\n1\n0", "number of graphs"),
        (",1\n1,\n", "Empty cells"),
        ("0;1.000\n1;0", "not as 1000"),
        (TC + TC, "new matrix"),
        (f"np.array({A}).T", "Nothing is evaluated"),
    ],
)
def test_what_was_assumed_or_ignored_gets_a_note(text, words):
    assert words in " ".join(read_graphs(text).notes)


def test_a_plain_file_needs_no_notes():
    assert read_graphs(PAIR).notes == read_graphs(TA).notes == ()


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (PAIR.replace("0 0 1", "0 0"), 3, "2 numbers, not 3"),
        (PAIR.replace("0 0 1", "0 0 1 1"), 3, "4 numbers, not 3"),
        (PAIR.replace("0 0 1", "0 0 1 x"), 3, "4 numbers, not 3"),
        (PAIR.replace("0 0 1", "0 0 -1"), 3, "negative"),
        (PAIR.replace("0 0 1", "0 0 −1"), 3, "negative"),
        (PAIR.replace("0 0 1", "0 0 1.5"), 3, "whole"),
        (PAIR.replace("0 0 1", "0 0 nan"), 3, "not a number"),
        (PAIR.replace("0 0 1", "0 0 1_0"), 3, "not a number"),
        (PAIR.replace("0 2 0", "0 2 o"), 2, "not a number"),
        (PAIR.replace("0 2 0", "o 2 0"), 2, "not a number"),
        (PAIR.replace("0 0 1\n", ""), 4, "1 number, not 3"),
        ("2\n" + PAIR.replace("4 0", "4"), 8, "1 number, not 2"),
        ("3\n" + PAIR, 8, "2 graphs of 3"),
        (PAIR + "1 1\n", 8, "more rows than its size"),
        (f"2\n{TB}3\n", 4, "0 rows, not 3"),
        (f"2\n{TB}2\n0 1\n", 4, "1 row, not 2"),
        (f"2 2\n{TB}2 2\n0 1\n", 4, "1 row, not 2"),
        (f"G:\n3\n{TA}H:\n2\n0 1\n4\n", 9, "1 number, not 2"),
        (f"-3\n{TA}", 1, "number of vertices"),
        (f"2.5\n{TB}", 1, "number of vertices"),
        ("3\n0 1\n1 0\n0 0\n", 2, "2 numbers, not 3"),
        ("0 1 0\n1 0\n0 0 1\n", 2, "2 numbers, not 3"),
        ("0 1 1\n1 0 1\n", 1, "2 rows, not 3"),
        ("0,1,0\n1,0\n0,2,0\n", 2, "2 numbers, not 3"),
        ("0 x 1\n1 0 1\n1 1 0\n", 1, "not a number"),
        ("NaN,1,3\n1,2,1\n2,1,0\n", 1, "not a number"),
        ("#DIV/0!,1,3\n1,2,1\n2,1,0\n", 1, "not a number"),
        ("  (0, 1)\t1\n  (1, 2)\t3", 1, "SciPy"),
        ("[{'source': 1}]", 1, "no edge"),
        ("%%MatrixMarket matrix coordinate\n3 3 2\n2 1 1\n3 2 1", 1, "Matrix Market"),
        (TC + "0 0 0 1\n", 5, "square"),
        ("0;0,5\n1;0\n", 1, "whole"),
        (",a,b,c\nb,0,1,0\na,0,0,1\nd,1,0,0\n", 1, "different names"),
        (",a,a\na,0,1\na,1,0\n", 1, "two vertices have the name"),
        (",a,b,c\na,0,1,0\nb,0,0,1\n", 1, "2 rows, not 3"),
        ("a,b,c\nNaN,2,0\n0,0,1\n1,0,0\n", 2, "NaN"),
        ("# undirected\n2\n0 1\n0 0\n", 2, "symmetric"),
        ("[[0, 1, 0],\n [1, 0],\n [0, 0, 1]]", 2, "2 numbers, not 3"),
        ("[[0, 1],\n [1, 0]", 1, "never closed"),
        ("[[0, 1],\n [1, 2*3]]", 2, "not a number"),
        ("[[0, 1],\n [1, __import__('os').getpid()]]", 2, "outside the rows"),
        (str(numpy.eye(40, dtype=int)), 1, "shortened"),
        (
            "    0   1  ...  98  99\n0   1   0  ...   0   0\n..  ..  ..  ...  ..  ..\n99  0   0  ...   0   1",
            1,
            "shortened",
        ),
        ("\\begin{bmatrix}\n0 & 1 \\\\\n\\vdots & \\ddots\n\\end{bmatrix}", 3, "shortened"),
        ("\\begin{bmatrix}\n0 & 1 \\\\\n1 & -1\n\\end{bmatrix}", 3, "negative"),
    ],
)
def test_a_broken_matrix_is_refused_with_its_line_cause_and_remedy(text, line, words):
    with pytest.raises(InputError, match=words) as refusal:
        read_graphs(text, name="g.txt")
    assert (refusal.value.file, refusal.value.line) == ("g.txt", line)
    assert refusal.value.remedy
