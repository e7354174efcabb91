source_filename = "paper_1_rank_allocatable.f90"

define i32 @main(i32 %argument.count, ptr %argument.values) nounwind {
entry:
  %x1 = alloca [96 x i8], align 16
  %.150 = alloca [12 x i8], align 16
  %.197 = alloca [12 x i8], align 16
  %total = alloca i32, align 4
  call void @fdl_start(i32 %argument.count, ptr %argument.values)
  call void @llvm.memset.p0.i64(ptr %x1, i8 0, i64 96, i1 false)
  %.3 = call ptr @fdl_write_unit(ptr @.const.b74f0e6870b8069e, i64 6, ptr @.const.b01b0004b84f83e3, i64 10, i32 0)
  call void @fdl_write_integer(ptr %.3, i64 3, i32 4)
  %.5 = load ptr, ptr %x1, align 8
  %.6 = icmp ne ptr %.5, null
  %.7 = zext i1 %.6 to i32
  call void @fdl_write_logical(ptr %.3, i32 %.7, i32 4)
  %.9 = call i32 @fdl_io_end(ptr %.3, ptr null, i64 0)
  %.10 = load ptr, ptr %x1, align 8
  %.34 = icmp ne ptr %.10, null
  br i1 %.34, label %then.2, label %end.3
then.2:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.be57764a22dede83, ptr @.const.8ad66d99e8e3e79b)
  unreachable
end.3:
  %.41 = call ptr @fdl_try_allocate(i64 96)
  %.42 = icmp ne ptr %.41, null
  br i1 %.42, label %end.5, label %then.4
then.4:
  call void (ptr, ptr, ...) @fdl_fail(ptr @.const.be57764a22dede83, ptr @.const.6af3381662ceec38, i64 96)
  unreachable
end.5:
  %.49 = getelementptr i8, ptr %x1, i64 16
  store i32 20240719, ptr %.49, align 4
  %.51 = getelementptr i8, ptr %x1, i64 20
  store i8 3, ptr %.51, align 1
  %.53 = getelementptr i8, ptr %x1, i64 21
  store i8 9, ptr %.53, align 1
  %.55 = getelementptr i8, ptr %x1, i64 22
  store i8 2, ptr %.55, align 1
  %.57 = getelementptr i8, ptr %x1, i64 23
  store i8 0, ptr %.57, align 1
  %.59 = getelementptr i8, ptr %x1, i64 24
  store i64 1, ptr %.59, align 8
  %.61 = getelementptr i8, ptr %x1, i64 32
  store i64 2, ptr %.61, align 8
  %.63 = getelementptr i8, ptr %x1, i64 40
  store i64 4, ptr %.63, align 8
  %.65 = getelementptr i8, ptr %x1, i64 48
  store i64 0, ptr %.65, align 8
  %.67 = getelementptr i8, ptr %x1, i64 56
  store i64 3, ptr %.67, align 8
  %.69 = getelementptr i8, ptr %x1, i64 64
  store i64 8, ptr %.69, align 8
  %.71 = getelementptr i8, ptr %x1, i64 72
  store i64 -1, ptr %.71, align 8
  %.73 = getelementptr i8, ptr %x1, i64 80
  store i64 4, ptr %.73, align 8
  %.75 = getelementptr i8, ptr %x1, i64 88
  store i64 24, ptr %.75, align 8
  store ptr %.41, ptr %x1, align 8
  %.78 = getelementptr i8, ptr %x1, i64 8
  store i64 4, ptr %.78, align 8
  %.80 = load ptr, ptr %x1, align 8
  %.83 = getelementptr inbounds i8, ptr %x1, i64 32
  %.84 = load i64, ptr %.83, align 8
  %.86 = icmp sgt i64 %.84, 0
  %.87 = select i1 %.86, i64 %.84, i64 0
  %.90 = getelementptr inbounds i8, ptr %x1, i64 56
  %.91 = load i64, ptr %.90, align 8
  %.93 = icmp sgt i64 %.91, 0
  %.94 = select i1 %.93, i64 %.91, i64 0
  %.97 = getelementptr inbounds i8, ptr %x1, i64 80
  %.98 = load i64, ptr %.97, align 8
  %.100 = icmp sgt i64 %.98, 0
  %.101 = select i1 %.100, i64 %.98, i64 0
  %.104 = mul i64 %.87, %.94
  %.105 = mul i64 %.104, %.101
  br label %loop.6
loop.6:
  %.108 = phi i64 [ 0, %end.5 ], [ %.115, %body.7 ]
  %.109 = icmp slt i64 %.108, %.105
  br i1 %.109, label %body.7, label %done.8
body.7:
  %.112 = mul nsw i64 %.108, 4
  %.113 = getelementptr inbounds i8, ptr %.80, i64 %.112
  store i32 7, ptr %.113, align 4
  %.115 = add nsw i64 %.108, 1
  br label %loop.6
done.8:
  %.118 = call ptr @fdl_write_unit(ptr @.const.7b26f5a42ac72459, i64 6, ptr @.const.3c786ddaab32b969, i64 10, i32 0)
  %.120 = getelementptr inbounds i8, ptr %x1, i64 24
  %.121 = load i64, ptr %.120, align 8
  %.122 = getelementptr inbounds i8, ptr %x1, i64 32
  %.123 = load i64, ptr %.122, align 8
  %.125 = icmp sgt i64 %.123, 0
  %.126 = select i1 %.125, i64 %.123, i64 0
  %.127 = getelementptr inbounds i8, ptr %x1, i64 48
  %.128 = load i64, ptr %.127, align 8
  %.129 = getelementptr inbounds i8, ptr %x1, i64 56
  %.130 = load i64, ptr %.129, align 8
  %.132 = icmp sgt i64 %.130, 0
  %.133 = select i1 %.132, i64 %.130, i64 0
  %.134 = getelementptr inbounds i8, ptr %x1, i64 72
  %.135 = load i64, ptr %.134, align 8
  %.136 = getelementptr inbounds i8, ptr %x1, i64 80
  %.137 = load i64, ptr %.136, align 8
  %.139 = icmp sgt i64 %.137, 0
  %.140 = select i1 %.139, i64 %.137, i64 0
  %.144 = icmp eq i64 %.126, 0
  %.145 = select i1 %.144, i64 1, i64 %.121
  %.146 = icmp eq i64 %.133, 0
  %.147 = select i1 %.146, i64 1, i64 %.128
  %.148 = icmp eq i64 %.140, 0
  %.149 = select i1 %.148, i64 1, i64 %.135
  %.151 = trunc i64 %.145 to i32
  store i32 %.151, ptr %.150, align 4
  %.153 = getelementptr inbounds i8, ptr %.150, i64 4
  %.154 = trunc i64 %.147 to i32
  store i32 %.154, ptr %.153, align 4
  %.156 = getelementptr inbounds i8, ptr %.150, i64 8
  %.157 = trunc i64 %.149 to i32
  store i32 %.157, ptr %.156, align 4
  call void @fdl_io_items(ptr %.118, i32 0, i64 4, ptr %.150, i64 3)
  %.161 = getelementptr inbounds i8, ptr %x1, i64 24
  %.162 = load i64, ptr %.161, align 8
  %.163 = getelementptr inbounds i8, ptr %x1, i64 32
  %.164 = load i64, ptr %.163, align 8
  %.166 = icmp sgt i64 %.164, 0
  %.167 = select i1 %.166, i64 %.164, i64 0
  %.168 = getelementptr inbounds i8, ptr %x1, i64 48
  %.169 = load i64, ptr %.168, align 8
  %.170 = getelementptr inbounds i8, ptr %x1, i64 56
  %.171 = load i64, ptr %.170, align 8
  %.173 = icmp sgt i64 %.171, 0
  %.174 = select i1 %.173, i64 %.171, i64 0
  %.175 = getelementptr inbounds i8, ptr %x1, i64 72
  %.176 = load i64, ptr %.175, align 8
  %.177 = getelementptr inbounds i8, ptr %x1, i64 80
  %.178 = load i64, ptr %.177, align 8
  %.180 = icmp sgt i64 %.178, 0
  %.181 = select i1 %.180, i64 %.178, i64 0
  %.185 = icmp ne i64 %.167, 0
  %.186 = sub nsw i64 %.167, 1
  %.187 = add nsw i64 %.162, %.186
  %.188 = select i1 %.185, i64 %.187, i64 0
  %.189 = icmp ne i64 %.174, 0
  %.190 = sub nsw i64 %.174, 1
  %.191 = add nsw i64 %.169, %.190
  %.192 = select i1 %.189, i64 %.191, i64 0
  %.193 = icmp ne i64 %.181, 0
  %.194 = sub nsw i64 %.181, 1
  %.195 = add nsw i64 %.176, %.194
  %.196 = select i1 %.193, i64 %.195, i64 0
  %.198 = trunc i64 %.188 to i32
  store i32 %.198, ptr %.197, align 4
  %.200 = getelementptr inbounds i8, ptr %.197, i64 4
  %.201 = trunc i64 %.192 to i32
  store i32 %.201, ptr %.200, align 4
  %.203 = getelementptr inbounds i8, ptr %.197, i64 8
  %.204 = trunc i64 %.196 to i32
  store i32 %.204, ptr %.203, align 4
  call void @fdl_io_items(ptr %.118, i32 0, i64 4, ptr %.197, i64 3)
  %.207 = load ptr, ptr %x1, align 8
  %.210 = getelementptr inbounds i8, ptr %x1, i64 32
  %.211 = load i64, ptr %.210, align 8
  %.213 = icmp sgt i64 %.211, 0
  %.214 = select i1 %.213, i64 %.211, i64 0
  %.217 = getelementptr inbounds i8, ptr %x1, i64 56
  %.218 = load i64, ptr %.217, align 8
  %.220 = icmp sgt i64 %.218, 0
  %.221 = select i1 %.220, i64 %.218, i64 0
  %.224 = getelementptr inbounds i8, ptr %x1, i64 80
  %.225 = load i64, ptr %.224, align 8
  %.227 = icmp sgt i64 %.225, 0
  %.228 = select i1 %.227, i64 %.225, i64 0
  store i32 0, ptr %total, align 4
  %.233 = mul i64 %.214, %.221
  %.234 = mul i64 %.233, %.228
  br label %loop.9
loop.9:
  %.237 = phi i64 [ 0, %done.8 ], [ %.247, %body.10 ]
  %.238 = icmp slt i64 %.237, %.234
  br i1 %.238, label %body.10, label %done.11
body.10:
  %.241 = load i32, ptr %total, align 4
  %.242 = mul nsw i64 %.237, 4
  %.243 = getelementptr inbounds i8, ptr %.207, i64 %.242
  %.244 = load i32, ptr %.243, align 4
  %.245 = add i32 %.241, %.244
  store i32 %.245, ptr %total, align 4
  %.247 = add nsw i64 %.237, 1
  br label %loop.9
done.11:
  %.250 = load i32, ptr %total, align 4
  %.251 = sext i32 %.250 to i64
  call void @fdl_write_integer(ptr %.118, i64 %.251, i32 4)
  %.253 = call i32 @fdl_io_end(ptr %.118, ptr null, i64 0)
  br label %return.1
return.1:
  %.256 = load ptr, ptr %x1, align 8
  %.257 = icmp ne ptr %.256, null
  br i1 %.257, label %then.12, label %end.13
then.12:
  %.260 = load ptr, ptr %x1, align 8
  store ptr null, ptr %x1, align 8
  call void @free(ptr %.260)
  br label %end.13
end.13:
  call void @fdl_finish()
  ret i32 0
}

@.const.b01b0004b84f83e3 = private unnamed_addr constant [10 x i8] c"(i0,1x,l1)", align 1
@.const.b74f0e6870b8069e = private unnamed_addr constant [31 x i8] c"paper_1_rank_allocatable.f90:4\00", align 1
@.const.be57764a22dede83 = private unnamed_addr constant [31 x i8] c"paper_1_rank_allocatable.f90:5\00", align 1
@.const.8ad66d99e8e3e79b = private unnamed_addr constant [26 x i8] c"'x1' is already allocated\00", align 1
@.const.6af3381662ceec38 = private unnamed_addr constant [61 x i8] c"'x1' is too large: there is no memory for %lld bytes or more\00", align 1
@.const.3c786ddaab32b969 = private unnamed_addr constant [10 x i8] c"(*(1x,i0))", align 1
@.const.7b26f5a42ac72459 = private unnamed_addr constant [31 x i8] c"paper_1_rank_allocatable.f90:7\00", align 1

declare void @fdl_start(i32, ptr) nounwind
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1) nounwind
declare ptr @fdl_write_unit(ptr, i64, ptr, i64, i32) nounwind
declare void @fdl_write_integer(ptr, i64, i32) nounwind
declare void @fdl_write_logical(ptr, i32, i32) nounwind
declare i32 @fdl_io_end(ptr, ptr, i64) nounwind
declare void @fdl_fail(ptr, ptr, ...) cold noreturn nounwind
declare noalias ptr @fdl_try_allocate(i64) nounwind
declare void @fdl_io_items(ptr, i32, i64, ptr, i64) nounwind
declare void @free(ptr) nounwind
declare void @fdl_finish() nounwind
