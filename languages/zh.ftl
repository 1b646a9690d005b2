### Model-made translation of en.ftl that no native speaker has checked.

language-name = 简体中文
sentence-gap = {""}

## Lists

list-comma = { $list }、{ $item }
list-or = { $list }或{ $item }
list-and = { $list }和{ $item }
list-then = { $list }，接着{ $item }
list-semicolon = { $list }；{ $item }
list-range = { $low }到{ $high }

## The names of lines

line = { $number ->
    [0] { $kind ->
       *[row] 横行
        [column] 竖列
        [down-right] 右下对角线
        [down-left] 左下对角线
        [equation] 等式
        [comparison] 不等式
        [condition] 条件
    }
   *[other] 第{ $number }{ $kind ->
       *[row] 行
        [column] 列
        [down-right] 条右下对角线
        [down-left] 条左下对角线
        [equation] 个等式
        [comparison] 个不等式
        [condition] 个条件
    }
}
line-heading = { $number ->
    [0] { $kind ->
       *[row] 横行
        [column] 竖列
        [down-right] 右下对角线
        [down-left] 左下对角线
        [equation] 等式
        [comparison] 不等式
    }
   *[other] 第{ $number }{ $kind ->
       *[row] 行
        [column] 列
        [down-right] 条右下对角线
        [down-left] 条左下对角线
        [equation] 个等式
        [comparison] 个不等式
    }
}

## Columns

carry = 进位
place = { $place ->
    [0] 个位
    [1] 十位
    [2] 百位
    [3] 千位
    [4] 万位
    [5] 十万位
    [6] 百万位
   *[other] 右起第{ $ordinal }位
}
place-heading = { $place ->
    [0] 个位
    [1] 十位
    [2] 百位
    [3] 千位
    [4] 万位
    [5] 十万位
    [6] 百万位
   *[other] 右起第{ $ordinal }位
}
place-in-line = { $line }的{ $place }

## Quoting a line, and simplifying it

quote = { $line }：{ $equation }。
quote-alone = { $equation }。
now = 现在，{ $equation }。
rearranged = 也就是{ $equation }。
cancelled = 消去{ $words }：{ $equation }。
cancelled-only = 消去{ $words }。
multiplied = 两边乘{ $multiplier }，得{ $equation }。
divided = 两边除以{ $divisor }，得{ $equation }。
divided-by-factor = { $divisor }不是0，两边除以它，得{ $equation }。
gathered = { $how ->
    [both] 按数位展开，再除以{ $divisor }，得
    [places] 按数位展开，得
    [divided] 两边除以{ $divisor }，得
   *[sorted] 也就是
}{ $equation }。
column = { $place }{ $carried ->
    [unknown] {""}
    [0] （没有进上来的数）
   *[other] （加上进上来的{ $carried }）
}：{ $equation }。
ends-in = { $left }的末位是{ $right }
end-alike = { $left }与{ $right }的末位相同
only-the-carry = { $right }就是进上来的数
last-digits = 看末位：{ $equation }。
recalled = { $step ->
    [0] 已知
   *[other] 由第{ $step }步可知，
}{ $equation }。
put-in = 把{ $replaced } = { $value }{ $from }代入{ $into ->
    [earlier] 前一个等式
   *[last] 上式
}{ $factor ->
    [1] {""}
   *[other] （先把两边乘{ $factor }）
}，得{ $equation }。
put-in-divided = 把{ $replaced } = { $value }{ $from }代入{ $into ->
    [earlier] 前一个等式
   *[last] 上式
}{ $factor ->
    [1] {""}
   *[other] （先把两边乘{ $factor }）
}，得{ $undivided }，即{ $equation }。
put-in-ending = 把{ $into ->
    [earlier] 前一个式子中的
   *[last] {""}
}{ $replaced }换成{ $value }{ $from }，可知{ $equation }。
put-in-only = 把{ $replaced } = { $value }{ $from }代入{ $into ->
    [earlier] 前一个等式
   *[last] 上式
}。
from-step = { $step ->
    [0] {""}
   *[other] （见第{ $step }步）
}
from-line = （见{ $line }）
not-zero = { $why ->
    [leading] 首位不能是0
   *[divisor] 除数不能是0
}，所以{ $letters }不是0。

## Why a value does not fit

clash-false = 不成立
clash-not-whole = 不是整数
clash-too-small = 太小
clash-too-large = 太大
clash-mismatch = 对不上
clash-taken = { $digit }已被{ $owner }占用
clash-ruled-out = { $letter }不能是{ $digit }
clash-carry = 进位不对
objection = { $kind ->
    [clash-taken] 但{ $clash }
    [clash-ruled-out] 但这已被排除
    [clash-mismatch] 但这对不上
    [clash-carry] 但进位不对
   *[other] 但这个结果{ $clash }
}

## Techniques

makes = 算得{ $word } = { $value }。
makes-but = 算得{ $word } = { $value }，{ $objection }。
could-be = 这样{ $letter }只能是{ $digits }，{ $objection }。
could-be-others = 这样{ $letter }只能是{ $digits }，但它不能是{ $lost }。
not-leading-zero = 首位不能是0。
carry-fits-nothing = 如果进位是{ $values }，就没有合适的数字。
no-digit-fits = { $letter }取哪个数字都不行。
none-left-fits = { $letter }剩下可取的数字都不行。

bound = { $side }{ $end ->
    [most] 最大
   *[least] 最小
}是{ $calculation }{ $rest }。
bound-too = ，而{ $side }{ $end ->
    [most] 最大
   *[least] 最小
}是{ $calculation }{ $rest }
bound-spare = ，{ $spare ->
    [0] 正好相等
   *[other] 只相差{ $spare }
}
bound-if = 如果{ $letter }是{ $digit }{ $beyond ->
    [most] 或更大
    [least] 或更小
   *[none] {""}
}，那么{ $side }{ $end ->
    [most] 最大
   *[least] 最小
}是{ $calculation }。
carry-bound = 这里的进位{ $end ->
    [most] 最大
   *[least] 最小
}是{ $calculation }。

column-bound = 这一位算出来{ $end ->
    [most] 最大
   *[least] 最小
}是{ $calculation }。
column-bound-short-of = 这一位算出来{ $end ->
    [most] 最大
   *[least] 最小
}是{ $calculation }，不可能是{ $missed }。
column-bound-against = 这一位算出来{ $end ->
    [most] 最大
   *[least] 最小
}是{ $calculation }，而{ $result }{ $end ->
    [most] 最小
   *[least] 最大
}是{ $digit }。

same-digit = 如果{ $letter }是{ $digit }，{ $letters }就相等了。
same-digit-carry = { $digit ->
    [0] 如果没有进上来的数
   *[other] 如果进上来的是{ $digit }
}，{ $letters }就相等了。
multiples-of = { $terms }是{ $modulus ->
    [2] 偶数
   *[other] { $modulus }的倍数
}
even-terms = { $multiples }。

multiples = { $modulus ->
    [2] { $multiples }，所以{ $part }是{ $remainder ->
        [0] 偶数
       *[other] 奇数
    }。
    [10] { $multiples }，所以{ $part }的末位是{ $remainder }。
   *[other] { $multiples }，所以{ $remainder ->
        [0] { $part }也是{ $modulus }的倍数。
       *[other] { $part }除以{ $modulus }余{ $remainder }。
    }
}

partner = 如果{ $letter } = { $digit }，那么{ $other } = { $value }，{ $objection }。
partner-same = 如果{ $letter } = { $digit }，那么{ $other }也等于{ $digit }。
partner-none = 如果{ $letter } = { $digit }，{ $other }就没有数字可取。

trying = 逐一尝试{ $letters }的取值，{ $found }。
fits-nothing = 都不符合
fits-once = 只有一种情况符合
fits-only = 只有{ $calculation }符合
fits-cases = { $letters }只能是{ $cases }

table-of-digits = { $start ->
    [new] 逐一尝试
   *[cases] 对每种情况，逐一尝试
}{ $tried }的取值，分别算出{ $results }。
table-try = { $start ->
    [new] 逐一尝试
   *[cases] 对每种情况，逐一尝试
}{ $tried }的取值。
table-split = { $start ->
    [new] 列出
   *[cases] 对每种情况，列出
}{ $tried }符合的取值。
table-test = 划掉{ $tried }取什么都不符合的情况。
table-check = 划掉不符合的情况。
table-results = 算出{ $results }。
table-likewise = 照这样继续。
table-again = 再算{ $heading }
table-must-be = 应为{ $word }
table-fits = 符合
table-shared = { $letters }都是{ $digit }
table-carries = { $place }会进{ $digit }
table-none-fits = { $tried }都不符合
table-no-digit = 无
carry-from = { $place }的进位

order-by-adding = { $smaller }加上一个数才得到{ $larger }。
order-by-wrapping = { $larger }加上一个小于10的数，和却比{ $smaller }大10。
order-carries = { $carries ->
    [1] 加完后末位反而变小了，说明满了10。
   *[0] 加完后末位变大了，说明没有满10。
}
parity-of-the-rest = 去掉偶数的部分，可知{ $letters }的和是{ $parity ->
    [0] 偶数
   *[other] 奇数
}。
parity-follows = 它们的和与差都是{ $parity ->
    [0] 偶数
   *[other] 奇数
}。

only-place = 共有十个字母，所以每个数字都要用到。只有{ $letter }还可能是{ $digit }。
only-place-of-zero = 共有十个字母，所以必有一个是0。除了{ $letter }，其他字母不是首位就是除数。
no-place = 共有十个字母，所以每个数字都要用到。但已经没有字母可以是{ $digit }了。
shared-digits = { $letters }只能是{ $digits }，所以这些数字被它们占用了。
too-few-digits = { $letters }只能是{ $digits }，数字不够分。
only-digit = 对{ $letter }来说，其他数字都已被占用或排除。
only-case = 你的表里其他情况都已排除。
suppose = 假设{ $letter } = { $digit }。
search = 从这里开始，简短的推理不够用了，需要逐一尝试。一个字母一个字母地试剩下的数字，遇到算式不成立就退回去。
search-table = 从这里开始，简短的推理不够用了：找到的最小的表也有{ $rows }种情况。可以这样开始。
search-go-on = 再用其余的算式逐一检验每种情况，直到只剩一种。
plain-work-out = 算出{ $word }。
plain-try = 只有{ $letter }未知，逐个试它的数字。
plain-try-and-work-out = 逐个试{ $letter }的数字，并算出{ $word }。
plain-size = 逐个试{ $letter }的数字，其他未知数字取最小和最大。取某些数字时，有一边总是太大。
plain-ending = { $count ->
    [1] 两边的末位相同。
   *[other] 两边的末{ $count }位相同。
}其中只有{ $letter }未知。
plain-ending-pair = { $count ->
    [1] 两边的末位相同。
   *[other] 两边的末{ $count }位相同。
}逐个试{ $letter }的数字，看看{ $other }会是几。
plain-search = 在本题的规则下，提示只会看末位、比大小和试一个数字。这些在这里都不管用，但别的推理也许可以。
plain-best = 提示不会推理哪个解的值最好。先试最有希望的数字。

## Conclusions

so = 所以{ $claims }。
cases-so-far = { $count ->
    [0] 这些都不符合。
   *[other] 其中{ $count }种保留。
}
cases-left = 一共还剩{ $count }种情况。
one-case-left = 只剩一种情况。
that-leaves = 于是得到{ $claims }。
leaves-only = 这样就只能是{ $claims }。
by-place-value-leaves = 按数位展开，得{ $claims }。
search-gives = 试遍所有情况，得{ $claims }。
impossible = 这不可能。
no-digit-left = 这样{ $letter }就没有数字可取，这不可能。
digit-for = { $letter }取{ $digit }

claim-is = { $letter } = { $digit }
claim-cases = { $count }种情况之一
claim = { $letters }{ $kind ->
    [not] 不是{ $digits }
    [most] 最大是{ $digits }
    [least] 最小是{ $digits }
    [even] 是偶数
    [odd] 是奇数
   *[among] 是{ $digits }
}
claim-carry = { $place }{ $values ->
    [0] 不进位
   *[other] 向前进{ $values }
}
claim-carry-range = { $place }向前进的数是{ $low }到{ $high }
claim-less = { $smaller }小于{ $larger }
claim-parity = { $parity ->
    [0] { $letters }同为奇数或同为偶数
   *[other] { $letters }一奇一偶
}

## The names of techniques and levels

technique-leading-digits = 首位分析
technique-zero-and-one = 0和1
technique-last-digits = 末位分析
technique-remainders = 整除
technique-carries = 逐位分析
technique-sizes-and-signs = 大小与正负
technique-few-open-letters = 从未知字母少处入手
technique-two-lines = 代入法
technique-only-place = 唯一的位置
technique-only-digit = 只剩一个数字
technique-shared-digits = 数字占位
technique-supposition = 假设法
technique-product-size = 积的大小
technique-cancelling = 抵消
technique-simplifying = 化简
technique-order = 比较大小
technique-parity = 奇偶分析
technique-cases = 列表法
technique-search = 穷举

level-easy = 简单
level-medium = 中等
level-hard = 困难
level-expert = 专家

## What a puzzle asks for

task-zero = { $diagonals ->
    [all] 每行、每列和每条对角线
    [main] 每行、每列和每条长对角线
   *[none] 每行和每列
}的结果都是0。
task-classic = { $diagonals ->
    [main] 每行、每列和每条长对角线
   *[none] 每行和每列
}都是正确的算式。
task-list = { $count ->
    [1] 使算式成立。
   *[other] 使每个算式都成立。
}
rule-letters = 每个字母代表一个数字，不同的字母代表不同的数字。两位或两位以上的数，首位不能是0。
rule-reading = 每行从左往右读，每列从上往下读。先算×和÷，再算+和−。
rule-diagonals = 圆圈里的符号属于经过它的对角线，对角线从上往下读。
rule-base = 各数都用{ $base }进制书写，数字为0到{ $high }。
rule-digits = 字母只代表{ $low }到{ $high }的数字。
rule-leading-zeros = 本题中的数可以以0开头。
rule-hidden = 每个方框里藏着一个数字，可以是任何数字，也可以与别处重复。
rule-property = { $value }是{ $property ->
   *[prime] 质数
    [square] 完全平方数
    [cube] 完全立方数
    [even] 偶数
    [odd] 奇数
}。
rule-condition = { $condition }。
rule-best = 使{ $value }尽可能{ $best ->
   *[largest] 大
    [smallest] 小
}。
rule-ask = { $value }是多少？
key-word = 按0到9的顺序，字母连起来是{ $word }。
cryptarithm = 字母算式谜
the-puzzle = 题目
puzzle-number = 第{ $number }题
solution = 答案：{ $digits }
no-letters = 没有要求解的字母
qr-code-of-link = 链接的二维码

## Worksheets

sheet-calcrostics = 纵横算式谜
sheet-name = 姓名
sheet-date = 日期
sheet-working = 解题过程
sheet-key = 参考答案
sheet-solved = 填好的题目

## The frame

nav-sections = 栏目
nav-play = 做题
nav-learn = 学习
nav-sets = 题组
nav-studio = 创作
nav-batch = 批量
nav-solver = 求解
nav-open = 打开
nav-library = 题库
language = 语言
footer-credit = 纵横算式谜（Calcrostic）源自Caribou Contests，求解方法来自Thomas Wolf和Chimaobi Amadi。本站与他们没有关联。所有计算和保存都在你的设备上进行。
footer-translations = 译文由语言模型生成，未经母语者校对。

## Notices

notices = 通知
dismiss = 知道了
not-now = 以后再说
close = 关闭
cancel = 取消
try-again = 重试
reload = 刷新
update = 更新
loading-page = 正在加载页面……
load-unreachable = Calcrostic Studio有一部分没能下载。请检查网络后重试。
load-missing = 网站上没有文件{ $file }。请刷新页面，可能有新版本了。
load-refused = 这个浏览器无法运行文件{ $file }，或者文件已损坏。{ load-unsupported }
load-unsupported = Calcrostic Studio需要JavaScript和WebAssembly，请使用Chrome 111、Firefox 121、Safari 16.2或更新的版本。
broken = 页面出错，已停止运行。已保存的内容不会丢失。
storage-fault = { $cause ->
    [full] 浏览器的存储空间已满，你最近的进度没有保存。
    [large] 你的部分内容太大，无法保存在这个浏览器中。
   *[blocked] 浏览器禁止了存储，你的进度没有保存。
}你可以继续，但关闭标签页后这些进度就会丢失。
storage-backup = 请到题库下载备份。
release-ready = 新版本已就绪。你的进度会保留。
release-unsaved = 新版本已安装，但这个标签页里还有没保存的内容。请先下载，再刷新。
worker-refused = 浏览器无法启动Web Worker，而这里的所有计算都要靠它完成。
worker-restarted = 一项计算意外中断，已重新开始。
worker-failed = 计算失败了两次（{ $cause ->
    [stopped] 计算中止了，可能是内存不足
    [unsent] 任务没能发出
   *[fault] 遇到了程序错误
}）。可以试试刷新页面。
failure-no-hint = 没有提示，因为{ $cause }。
failure-no-walkthrough = 没有分步讲解，因为{ $cause }。
failure-no-grade = 没有难度等级，因为{ $cause }。
failure-no-answer = 没有生成文档，因为第{ $number }题没有可打印的答案：{ $cause }。
failure-damaged-message = 页面与Web Worker之间的一条消息无法读取。可以试试刷新页面。
failure-verbatim = { $text }
cause-no-solution = 这道题无解
cause-several-solutions = 这道题不止一个解
cause-cut-short = 求解的搜索被中止了

## Dates

date = { $year }年{ $month }{ $day }日
month-of-year = { $year }年{ $month }
month-1 = 1月
month-2 = 2月
month-3 = 3月
month-4 = 4月
month-5 = 5月
month-6 = 6月
month-7 = 7月
month-8 = 8月
month-9 = 9月
month-10 = 10月
month-11 = 11月
month-12 = 12月
weekday-0 = 日
weekday-1 = 一
weekday-2 = 二
weekday-3 = 三
weekday-4 = 四
weekday-5 = 五
weekday-6 = 六

## The puzzle's heading, and a new puzzle

daily-title = 每日一题：{ $date }
tutorial-title = 你的第一道题
shape-classic = 经典{ $size } × { $size }
shape-starter = 入门（8岁）
line-count = { $number }个算式
by-author = 作者：{ $author }
time = 用时
new-puzzle = 新题目
board = 盘面
level = 难度
written-in = 表示方式
written-in-letters = 字母
written-in-shapes = 图形
written-in-animals = 动物
written-in-key = 关键词
start-puzzle = 开始
making-puzzle = 正在出题……
no-puzzle-found = 没有找到这样的题目。请重试，或换一种盘面或难度。
todays-puzzle = 今日题目
how-to-play = 玩法
make-a-puzzle = 出一道题
not-in-library = 这道题不在这个浏览器的题库里，或者无法读取。
deleted-from-library = 这道题已从题库中删除。
day-to-come = 这一天还没到。
not-unique = 这道题无解或不止一个解，所以没有提示。

## The board and its lines

rule-short = 不同的字母代表不同的数字。
zoom = 放大盘面
lines = 算式
lines-true = 共{ $total }个，{ $number }个成立
lines-filled = 共{ $total }个，已填完{ $number }个
line-state = { $line }，{ $state ->
    [true] 成立
    [false] 不成立
    [filled] 已填完
   *[open] 未填完
}
verdict-open = 还没填完。
verdict-filled = 已填完。点“检查”就知道是否成立。
verdict-true = { $form ->
    [zero] 成立：结果正好是0。
    [classic] 成立：两边相等。
   *[list] 成立。
}
verdict-false = { $form ->
    [zero] 不成立：结果是{ $value }，不是0。
    [classic] 不成立：左边等于{ $value }。
   *[list] 不成立。
}
verdict-divides-by-zero = 不成立：除数是0。
verdict-starts-with-zero = 不成立：有一个数的首位是0。

## The keypad, the pencil marks and the options

keypad = 小键盘
letter-open = 字母{ $letter }
letter-is = 字母{ $letter }，是{ $digit }
letter-supposed = 字母{ $letter }，假设是{ $digit }
letter-clashes = 字母{ $letter }，是{ $digit }，有冲突
digit-free = 数字{ $digit }
digit-given = 数字{ $digit }，已填给{ $letter }
digit-struck = { $label }，已划掉
undo = 撤销
redo = 重做
erase = 擦除
pencil = 铅笔
pencil-tip = 铅笔：划掉数字，而不是填入
check = 检查
check-label = 检查：到目前为止做对了吗？
hint = 提示
marks = 铅笔标记
marks-note = 划掉字母不可能取的数字
mark = 为{ $letter }划掉{ $digit }{ $state ->
    [clash] ，已填入，有冲突
    [entered] ，已填入
    [taken] ，已被占用
   *[other] {""}
}
known = 已知的结论
scratch-pad = 草稿纸
this-puzzle = 本题
restart = 重新开始
give-up = 放弃并看解法
walkthrough = 分步讲解
hide-errors = 等我检查时再显示错误
hide-timer = 隐藏计时器
share-or-print = 分享或打印
keyboard = 键盘
keys-letter = 选一个字母
keys-digit = 给它填数字
keys-erase = 去掉数字
keys-pencil = 打开或关闭铅笔
keys-suppose = 把下一个数字作为假设
keys-hint = 提示，或更多提示
keys-undo = 撤销、重做

## Hints and the walkthrough

thinking = 正在思考……
hint-heading = 提示{ $number }（共3条）：{ $technique }
hint-text = 提示内容
hint-why = 为什么？
hint-show = 显示这一步
hint-write = 记下来
look-nowhere = 这里单看哪一个算式都不够。
look-suppose = 给标出的字母试一个数字，看看能推出什么。
look-digits = 看看每个字母还能取哪些数字。
look-letters = 想想关于标出的字母，你已经知道什么。
look-lines = 看看{ $lines }。
mistake = 先改一个错
mistake-digits = { $letters }的数字填错了。
mistake-take-back = 撤回
mistake-mark = 你把{ $letter }的正确数字划掉了。
mistake-clear-marks = 清除它的标记
mistake-case = 你把表里正确的情况划掉了。
mistake-put-back = 恢复它
check-wrong-title = 还不太对
check-wrong = 你填的数字有{ $number }个不对。提示会告诉你错在哪里。
check-mark-title = 就差一点
check-mark = 你填的数字都对，但有一个铅笔标记错了。提示会告诉你在哪里。
check-right-title = 目前都对
check-right = 你填的都是对的。
best-unknown = 每个算式都成立，但寻找更好的值的搜索没有完成。
not-best-title = 还不是最好的
not-best = 每个算式都成立，但换别的数字能得到更好的值。
solved = 做出来了！
all-true = { $number ->
    [1] 算式成立。
   *[other] { $number }个算式全部成立。
}
another-one = 再来一题
step-heading = 第{ $number }步（共{ $total }步）：{ $technique }
step-uses = 用到第{ $steps }步。
step-back = 上一步
step-forward = 下一步
cases-verdict = 结论
cases-out = 排除
cases-strike = 划掉第{ $number }种情况
the-solution = 答案
trial-start = 假设
trial-pick = 选一个字母，给它一个数字试试。
trial-heading = 假设{ $digits }
trial-go-on = 填上由此推出的数字，看看是否成立。
trial-keep = 保留
trial-take-back = 撤回
trial-strike = 划掉它
trial-false = { $letter }不是{ $digit }，否则有算式不成立。{ $line }：{ $calculation }。
trial-clash = { $letter }不是{ $digit }，否则{ $letters }的数字相同。

## What a screen reader says

spoken-plus = 加
spoken-minus = 减
spoken-times = 乘
spoken-divided = 除以
spoken-equals = 等于
spoken-negative = 负{ $number }
spoken-fraction = { $below }分之{ $above }
spoken-open-bracket = 左括号
spoken-close-bracket = 右括号
spoken-power = 的{ $exponent }次方，
spoken-box = 方框{ $number }
spoken-unused = 未使用
spoken-entry = { $letter }是{ $digit }。
spoken-erased = { $letter }已清空。
spoken-clash = 这些字母的数字相同：{ $letters }。
spoken-lines = 已填完{ $number }个算式，{ $wrong }个不成立。
picture-circle = 圆形
picture-square = 正方形
picture-triangle = 三角形
picture-star = 星形
picture-heart = 心形
picture-diamond = 菱形
picture-club = 梅花
picture-ring = 圆环
picture-frame = 方框
picture-wedge = 楔形
picture-cat = 猫
picture-elephant = 大象
picture-fish = 鱼
picture-turtle = 乌龟
picture-rabbit = 兔子
picture-snail = 蜗牛
picture-rooster = 公鸡
picture-octopus = 章鱼
picture-bee = 蜜蜂
picture-camel = 骆驼

## Sharing and printing

format = 格式
format-text = 文本
format-json = JSON
format-svg = SVG图片
format-png = PNG图片
format-latex = LaTeX
format-html = 练习纸（HTML）
copy = 复制
copy-picture = 复制图片
download = 下载
print = 打印
copy-link = 复制链接
link = 链接
qr-code = 二维码
qr-too-long = 内容太长，无法生成二维码。链接仍然可用。
copied = 已复制。
copy-refused = 浏览器不允许复制。请改用下载。
download-refused = 浏览器没能开始下载。
print-refused = 浏览器不允许打印。请改为下载练习纸。
png-too-large = 内容太多，一张PNG图片放不下。请改用SVG，或减少题目。

## Sets and practice

set-untitled = 一组题目
series-solved = 共{ $total }题，已完成{ $number }题
series-puzzle = 第{ $number }题{ $state ->
    [solved] ，已完成
    [begun] ，已开始
   *[other] {""}
}
series-next = 下一题
series-done = 这是最后一题。你全都做出来了。
series-more = 接下来学什么
hints-off = 这个题组关闭了提示。
set-missing = 这个题组不在这个浏览器的题库里，或者无法读取。

## The page “Learn”

learn-note = 你的记录只保存在这台设备上。
learn-next = 接下来学
learn-rules = 第一次来？做一道入门题，三分钟学会规则。
learn-all-done = 你已经学完了所有课程。
learn-practise = 练一练
learn-techniques = 解题方法
learn-daily = 每日一题
learn-daily-note = 从周日到周六，题目越来越难。以前任何一天的题都可以做。
learn-day = { $date }{ $state ->
    [solved] ，已完成
    [begun] ，已开始
   *[other] {""}
}
learn-earlier-month = 上个月
learn-later-month = 下个月
learn-yesterday = 昨天的答案
learn-levels = 各难度完成的题数
learn-sets = 你的题组
learn-sets-note = 用老师给的链接或二维码可以打开题组，用题组文件也可以。
learn-open-set = 打开题组文件
learn-no-set = 这个文件不是题组。
learn-bad-set = 无法打开这个题组：{ $cause }

## The first puzzle

next = 下一步
page-of = { $number } / { $total }
tutorial-digits-title = 字母就是数字
tutorial-digits = 每个字母代表一个数字，不同的字母代表不同的数字。所以“ca”是一个两位数，首位不是0。每行和每列都是正确的算式。
tutorial-sizes-title = 先看大小
tutorial-sizes = 这一行说，b + f等于两位数ca。两个一位数相加小于20，所以c是1。先选字母c，再选数字1。
tutorial-everywhere-title = 填一处，处处都填上
tutorial-everywhere = 现在每个c都变成了1。这一行里，1d + e小于30，所以fa的首位是1或2。但1已经用过了。f是几？
tutorial-tick-title = 算式成立就打勾
tutorial-tick = 这一列只剩一个字母了。把它算出来，填进去。
tutorial-diagonals-title = 对角线也要算
tutorial-diagonals = 圆圈里的符号属于对角线。沿着细线，从上面的角一直读到斜对面的角。
tutorial-you-title = 轮到你了
tutorial-you = 还剩三个字母。从这一行开始吧。想不出来时，可以看提示。
tutorial-end-title = 就这么简单
tutorial-end = 在更大的盘面上，先算×和÷，再算+和−。如果盘面上没有“=”，那么每个算式的结果都是0。

## The lessons

lesson-few-open-letters = 找未知字母最少的算式。如果只剩一个，就像做填空题那样把它算出来。每求出一个数字，别的算式也会变简单。
example-few-open-letters = 在7 × a = 42中，a是6。再由a + b = 15可知b是9。
lesson-carries = 像在纸上那样把加法写成竖式，一位一位地看。两个数相加，每一位向前进0或1。减法倒过来看就是加法。
example-carries = 在ab + c = dee中，百位上只有进上来的数，所以d是1。
lesson-zero-and-one = 一个数加0不变，乘1也不变。找一找计算前后没有变的数或末位数字。
example-zero-and-one = 在ab + cd = eb中，看个位可知d是0。在ab × c = ab中，c是1。
lesson-sizes-and-signs = 想想每一边最大是多少，最小是多少。如果某个数字让一边大得另一边够不着，就可以排除它。
example-sizes-and-signs = 在ab + ab + ab = cd中，如果a是4或更大，和至少是120。所以a是1、2或3。
lesson-cancelling = 算式两边都有的部分可以消去。把数按数位展开，比如把ab写成10 × a + b，再看剩下什么。
example-cancelling = 在ab − b = c × 5中，b抵消了：10 × a = 5 × c。所以c是a的2倍。
lesson-product-size = 数一数积有几位，再看它的首位。积的位数少，因数就要小；积的位数多，因数就要大。
example-product-size = 在ab × 7 = cd中，积小于100。所以ab最大是14，a是1。
lesson-last-digits = 积的末位只由因数的末位决定。把乘法口诀过一遍，留下符合的数字。
example-last-digits = 在ab × 3 = c1中，3 × b的末位是1。只有3 × 7符合，所以b是7。
lesson-only-place = 有十个字母的题，每个数字正好用一次。所以可以反过来想：选一个数字，看哪些字母还能取它。用铅笔标记，一眼就能看出来。
example-only-place = 如果十个字母中有九个在首位，它们都不是0。所以第十个字母是0。
lesson-two-lines = 一个算式即使定不出数字，也可能告诉你两个字母的关系。把这个关系代入另一个算式，就能消去一个字母。
example-two-lines = 一个算式给出b = a + 3，另一个给出a + b = 11。合起来得a + a + 3 = 11，所以a是4。
lesson-remainders = 如果等式一边是某个数的倍数，另一边也是。2、3、5和9的倍数最容易看出来。
example-remainders = 在9 × a = 5b中，两位数5b是9的倍数。所以它是54，b是4。
lesson-cases = 一个字母剩下的数字不多时，把它们列成表，并一直用这张表。用下一个算式检验每一行：算出一个字母；如果还要试另一个字母，就把这一行分成几行。一出现矛盾就划掉那一行，直到只剩一行。
example-cases = 由a × a = bc得到四行：(a, bc) = (4, 16)、(7, 49)、(8, 64)、(9, 81)。如果还有b + c = d，只有第一行和最后一行得到一位数：7和9。但最后一行的9已被a占用，所以a是4。
lesson-shared-digits = 如果两个字母只能取同样的两个数字，这两个数字就被它们占用了，不必知道谁是谁。三个字母和三个数字也是一样。
example-shared-digits = 如果a和b都只能是3或7，而c是3、5或7，那么c是5。
lesson-order = 还不知道两个字母是几，也能从竖式的某一位看出谁大。不进位时，加完后数字变大；进位时，加完后数字反而变小。
example-order = 如果a + b的末位是c，而c小于a，这一位就满了10，所以向前进1。
lesson-parity = 两个数字的和与差，同为奇数或同为偶数。任何整数的2倍都是偶数。这常常能排除一半的数字，或者确定进位。
example-parity = 如果a + a再加上进位，末位是7，那么进位是1，因为a + a是偶数。
lesson-supposition = 选一个只剩两个数字的字母，按“假设”，给它其中一个数字，再填上由此推出的数字。如果有算式不成立，这个数字就被排除，另一个就是对的。
example-supposition = 比如a是2或7，而a = 2会使b和c的数字相同，那么a是7。
